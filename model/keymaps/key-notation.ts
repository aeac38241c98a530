/** (elisp) Key Sequences: the notation that `kbd` reads. */
import {
  charsOf,
  defun,
  error,
  LispString,
  policy,
  sym,
  unsupported,
  vec,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { KEY_PREFIXES, MODIFIERS } from "./modifiers";

const NAMED_CHARACTERS = new Map(
  Object.entries({ NUL: 0, TAB: 9, LFD: 10, RET: 13, ESC: 27, SPC: 32, DEL: 127 }),
);
/** The names that stand for their characters even between angle brackets. */
export const bracketedCharacters = policy(/\b(NUL|TAB|LFD|RET|ESC|SPC|DEL)$/);
const COMMENT_OR_WORD = /(?:;;|REM(?![^ \t\n\f])).*|(<[^ <>\t\n\f][^>\t\n\f]*>|[^ \t\n\f]+)/g;

function baseCharacters(text: string): number[] {
  const named = NAMED_CHARACTERS.get(text);
  if (named !== undefined) return [named];
  return /^\\[0-7]+$/.test(text) ? [parseInt(text.slice(1), 8)] : charsOf(text);
}

function parseCharacters(word: string): number[] {
  const [, prefixes, caret, text] = /^((?:[ACHMsS]-)*)(\^(?=.$))?(.+)$/su.exec(word) as string[];
  const letters = [...prefixes.replaceAll("-", ""), ...(caret ? "C" : "")];
  const bits = letters.reduce((sum, letter) => sum + KEY_PREFIXES[letter], 0);
  const chars = baseCharacters(text);
  const isMetaNumber = bits === MODIFIERS.meta && /^-?\d+$/.test(text);
  if (bits === 0 || isMetaNumber) return chars.map((char) => char + bits);
  if (chars.length > 1) error(`${prefixes} must prefix a single character, not ${text}`);
  const hasControlCode = bits & MODIFIERS.control && /^[@-_a-z]$/.test(text);
  return [hasControlCode ? (chars[0] & 31) + bits - MODIFIERS.control : chars[0] + bits];
}

function parseWord(word: string): Value[] {
  const repeated = /^(\d+)\*(.+)$/.exec(word);
  if (repeated) return Array<Value[]>(Number(repeated[1])).fill(parseWord(repeated[2])).flat();
  const command = /^<<(.+)>>$/.exec(word);
  if (command) return [...parseWord("M-x"), ...charsOf(`${command[1]}\r`)];
  const bracketed = /^((?:[ACHMsS]-)*)<(.+)>$/.exec(word);
  if (!bracketed) return parseCharacters(word);
  const name = bracketed[1] + bracketed[2];
  return bracketedCharacters().test(name) ? parseCharacters(name) : [sym(name)];
}

/** The events of a text such as "C-x <f5>". */
export const parseKeys = (text: string): Value[] =>
  [...text.matchAll(COMMENT_OR_WORD)].flatMap(([, word]) => (word ? parseWord(word) : []));

const isAscii = (event: Value): event is number => typeof event === "number" && event < 128;

const notation = (value: Value): string =>
  value instanceof LispString ? value.text : unsupported("kbd of anything but a string");

export const keyNotation: Definition[] = [
  defun("kbd", [notation], (text) => {
    const events = parseKeys(text);
    return events.every(isAscii) ? new LispString(events) : vec(events);
  }),
];
