/** The separated items of a vector or a call. */
import { getValue, isSet, sym, type Value } from "../../lisp/kernel";
import { is } from "../formula";
import { optionalTextMode, refuseMode } from "../vocabulary/display-modes";
import {
  breakPoint,
  horizontal,
  margin,
  type Alignment,
  type Composer,
  type Composition,
} from "./composition";

/** A line may be broken after each separator. */
export function listParts(
  items: Value[],
  { compose, level }: Composer,
  separator: string,
  precedence: number,
): Composition[] {
  return items.flatMap((item, index) => [
    ...(index === 0 ? [margin(level)] : [separator, breakPoint(level)]),
    compose(item, precedence),
  ]);
}

export const composeList = (
  items: Value[],
  composer: Composer,
  separator = ", ",
  precedence = 0,
): Composition =>
  items.length === 0 ? "" : horizontal(...listParts(items, composer, separator, precedence));

/** (calc) Vector and Matrix Formats */
export interface VectorStyle {
  open: string;
  close: string;
  comma: string;
  separator: string;
}

export function vectorStyle(): VectorStyle {
  const [open, close, ...extra] = optionalTextMode("calc-vector-brackets") ?? ["", ""];
  if (close === undefined || extra.length > 0) refuseMode("calc-vector-brackets");
  const comma = optionalTextMode("calc-vector-commas");
  return {
    open,
    close,
    comma: comma ?? "",
    separator: `${comma ?? ""} `,
  };
}

/** Where no comma shows, a formula needs parentheses, or it would read back as several elements. */
export function elementPrecedence(items: Value[]): number {
  return !isSet("calc-vector-commas") || (items.length === 1 && is(items[0], "*")) ? 1000 : 0;
}

export function matrixAlignment(): Alignment {
  const justification = getValue("calc-matrix-just");
  if (justification === sym("center")) return "center";
  return justification === sym("right") ? "right" : "left";
}

export const columnsOf = (rows: Value[][]): Value[][] =>
  rows[0].map((_, index) => rows.map((row) => row[index]));
