/** What a node's examples say, in the order in which it says it. */

export type ClaimKind = "value" | "error" | "output" | "expansion" | "equivalent";

export const MARKERS: Record<ClaimKind, { sign: string; ascii: string }> = {
  value: { sign: "⇒", ascii: "=>" },
  error: { sign: "error→", ascii: "error-->" },
  output: { sign: "⊣", ascii: "-|" },
  expansion: { sign: "↦", ascii: "==>" },
  equivalent: { sign: "≡", ascii: "==" },
};

/** One stated result. */
export interface Claim {
  kind: ClaimKind;
  /** As it is printed. */
  text: string;
  /** The Lisp data in the text: one, or several joined by "or". None when it is prose. */
  data: string[];
  /** Counted from 0, in the node's text. */
  line: number;
}

export interface Example {
  /** Absent when results follow something that is not Lisp. */
  form?: string;
  claims: Claim[];
  /** The definition that it stands under. */
  about: string;
}

/** The dots that stand for what a manual leaves out. */
export const isEllipsis = (text: string): boolean => text === "..." || text === "…";
