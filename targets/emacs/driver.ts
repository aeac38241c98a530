/** The runner's side of driver.el. */
import { readFileSync } from "node:fs";
import { asciiLispString } from "../../support/lisp-text";
import { packagePath } from "../../support/package-root";
import type { Reply, Request } from "../process/conversation";
import { crashed, WAITS_FOR_INPUT, type Program } from "../target";
import { footprintOf } from "./footprint";

export const lispFile = (...path: string[]): string =>
  readFileSync(packagePath("targets", ...path), "utf8");

const lispFiles = (...names: string[]): string =>
  names.map((name) => lispFile("emacs", `${name}.el`)).join("\n");

export const driverDefinitions = (): string => lispFiles("outcome", "driver");

/** The part that only a shared process needs. */
export const isolationDefinitions = (): string =>
  lispFiles(
    ...["symbols", "values", "editor", "preloading", "undo"].map((name) => `isolation/${name}`),
  );

/** Lisp that defines the driver and then calls `serve`, a function like `conformance--serve`. */
export function driverSource(serve: string, id: string): string {
  // Expanded once here, or the interpreter would expand each macro on every pass.
  return `(condition-case problem
    (progn (eval (macroexpand-all '(progn ${driverDefinitions()}\n)) t) (${serve} "${id}"))
    (error (message "The driver failed: %S" problem) (kill-emacs 1)))`;
}

const ESCAPES: Record<string, string> = { n: "\n", f: "\f" };

const REPLIES: Record<string, (text: string) => Reply<string>> = {
  value: (value) => ({ value }),
  signal: (signal) => ({ signal }),
  waiting: () => ({ fault: WAITS_FOR_INPUT }),
  unprintable: (cause) => ({ fault: crashed(`the target cannot print the result: ${cause}`) }),
  hello: (last) => ({ last }),
  done: (last) => ({ last }),
};

export function parseReply(line: string, id: string): Reply<string> | undefined {
  const frame = /^ ([a-z]+) "([^]*)"\r?$/.exec(line.slice(line.indexOf(id) + id.length));
  if (!frame || !Object.hasOwn(REPLIES, frame[1])) return undefined;
  return REPLIES[frame[1]](frame[2].replace(/\\([^])/g, (_, char) => ESCAPES[char] ?? char));
}

export function programRequest(
  handler: "conformance--run-once" | "conformance--run-on" | "conformance--run-and-undo",
  { forms, lossless }: Program,
): Request<string> {
  const footprint = footprintOf(forms.join("\n"), asciiLispString);
  const sources = forms.map(asciiLispString).map((text) => (lossless ? text : `(${text})`));
  return {
    text: (id) => `("${id}" ${handler} ${footprint} ${sources.join(" ")})\n`,
    parse: parseReply,
  };
}

/** Makes a fresh process one that can be shared. The libraries are Lisp, as undo.el takes them. */
export function sharingRequest(
  required: readonly string[],
  preloaded: readonly string[],
): Request<string> {
  const snapshot = `(conformance--take-snapshot '(${required.join(" ")}) '(${preloaded.join(" ")}))`;
  const source = asciiLispString(`(progn ${isolationDefinitions()}\n${snapshot})`);
  return { text: (id) => `("${id}" conformance--extend ${source})\n`, parse: parseReply };
}
