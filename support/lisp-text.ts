/** Lisp as text. Only the brackets are followed, so syntax that the model lacks gets through. */
import { LIMITS } from "./limits";

export class LispSyntaxError extends Error {
  constructor(
    message: string,
    readonly index: number,
  ) {
    super(message);
  }
}

const BLANK = /[\0- \u00a0]+|;.*/.source;
const PREFIX = /,@|['`,]|#'|#\d+=|#&\d+(?=")|#(?:s|\^\^?)?(?=[([])/.source;
const STRING = /"[^"\\]*(?:\\[^][^"\\]*)*"/.source;
const CHARACTER = /\?(?:\\[ACHMSs]-|\\\^)*(?:\\N\{[^}]*\}|\\?[^])/.source;
const SYMBOL_PART = /[^\0- \u00a0"';()[\]`,\\]|\\[^]/.source;
const ATOM = `${STRING}|${CHARACTER}(?:${SYMBOL_PART})*|(?:${SYMBOL_PART})+`;
/** Its groups are a blank, a prefix, an opening and a closing. A token with none is an atom. */
export const TOKEN = new RegExp(`(${BLANK})|(${PREFIX})|([([])|([)\\]])|${ATOM}`, "y");

/** The text of each top-level form. */
export function splitForms(source: string): string[] {
  const forms: string[] = [];
  const awaited: string[] = [];
  let start: number | undefined;
  for (let index = 0; index < source.length; index = TOKEN.lastIndex) {
    TOKEN.lastIndex = index;
    const token = TOKEN.exec(source);
    if (!token) throw new LispSyntaxError("a string or an escape is not closed", index);
    const [, blank, prefix, opening, closing] = token;
    if (blank) continue;
    start ??= index;
    if (opening && awaited.push(opening === "(" ? ")" : "]") > LIMITS.nesting) {
      throw new LispSyntaxError(`it nests deeper than the limit of ${LIMITS.nesting}`, index);
    }
    if (closing && awaited.pop() !== closing) {
      throw new LispSyntaxError(`there is a stray "${closing}"`, index);
    }
    if (prefix || awaited.length > 0) continue;
    forms.push(source.slice(start, TOKEN.lastIndex));
    start = undefined;
  }
  if (start === undefined) return forms;
  throw new LispSyntaxError(
    `a ${awaited.length ? `"${awaited.pop()}"` : "form"} is missing`,
    start,
  );
}

export const lispString = (text: string): string =>
  `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;

/** A literal that survives any locale and any line discipline. */
export const asciiLispString = (text: string): string =>
  lispString(text).replace(
    /[^ -~]/gu,
    (char) => `\\U${(char.codePointAt(0) as number).toString(16).padStart(8, "0")}`,
  );

export const progn = (forms: readonly string[]): string =>
  forms.length === 1 ? forms[0] : `(progn\n${forms.join("\n")})`;
