/** (elisp) Syntax Class Table: what regexps and case conversion need to know of syntax. */
import { standardSyntaxRanges } from "./standard-syntax";
import { textOf } from "./values";
import { extensionPoint } from "./up-calls";

/** The designator of a character's class in the standard syntax table: "w", "_", " " and so on. */
export function standardSyntaxClass(char: number): string {
  const range = standardSyntaxRanges().find(({ to }) => char <= to);
  return range && range.from <= char ? range.designator : "w";
}

export const currentSyntaxClass = extensionPoint<(char: number) => string>();

/** The same in the current buffer, which Syntax Tables answers for. */
export const syntaxClassLookup = (): ((char: number) => string) =>
  currentSyntaxClass()[0] ?? standardSyntaxClass;

export const isWordChar = (char: number): boolean => syntaxClassLookup()(char) === "w";

const SCRIPTS = [
  /[\p{sc=Latin}\0-\u00ff]/u,
  /\p{sc=Greek}/u,
  /\p{sc=Cyrillic}/u,
  /\p{sc=Hebrew}/u,
  /\p{sc=Arabic}/u,
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u,
  /\p{sc=Hangul}/u,
];

/** Whether two adjacent word constituents belong to one word: a change of script ends a word. */
export function wordsJoin(before: number, after: number): boolean {
  if (before < 256 && after < 256) return true;
  const texts = [before, after].map((char) => textOf([char]));
  const [first, second] = texts.map((text) => SCRIPTS.findIndex((script) => script.test(text)));
  return first === second || /\p{M}/u.test(texts.join(""));
}
