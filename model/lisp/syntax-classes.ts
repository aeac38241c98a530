/** (elisp) Syntax Class Table: what regexps and case conversion need to know of syntax. */
import { standardSyntaxRanges } from "./standard-syntax";
import { characterProperty } from "./unicode/properties";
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

const scriptOf = characterProperty("script");
/** Of ^ (combining), C (Han), H (hiragana) and K (katakana). */
const categoriesOf = characterProperty("wordCategories");

/** Whether two adjacent word constituents belong to one word: a change of script ends a word. */
export function wordsJoin(before: number, after: number): boolean {
  if (before < 256 && after < 256) return true;
  const [first, second] = [categoriesOf(before), categoriesOf(after)];
  const changes = (from: string, to: string): boolean =>
    (!from || (first.includes(from) && !second.includes(from))) &&
    (!to || (second.includes(to) && !first.includes(to)));
  if (scriptOf(before) === scriptOf(after)) return !changes("H", "K");
  return changes("", "^") || changes("^", "") || changes("C", "H") || changes("C", "K");
}
