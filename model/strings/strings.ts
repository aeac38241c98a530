/** (elisp) Strings and Characters */
import { charWidth, widthOf } from "../lisp/char-width";
import { car, cdr } from "../lisp/conses";
import { defpredicate, defun, defvar } from "../lisp/define";
import { equal } from "../lisp/equality";
import { format, formatMessage } from "../lisp/format";
import { allocate } from "../lisp/limits";
import {
  anything,
  anythingOrNil,
  character,
  flag,
  naturalNumber,
  rest,
  string,
} from "../lisp/parameters";
import {
  addStringProperties,
  asString,
  bytesOf,
  concatStrings,
  copyString,
  elementsOf,
  propertiesOf,
  subrange,
  substringOf,
  withPropertiesAdded,
} from "../lisp/sequences";
import { policy } from "../lisp/session";
import { signal, unsupported, wrongType } from "../lisp/signals";
import {
  bool,
  Cons,
  isCharacter,
  LispString,
  LispVector,
  listFrom,
  MAX_CHAR,
  NIL,
  sym,
  vec,
  type Value,
} from "../lisp/values";
import { plistGet } from "../lists/property-lists";

function substring(array: Value, from: Value, to: Value): Value {
  if (array instanceof LispString) return substringOf(array, ...subrange(array, from, to));
  if (array instanceof LispVector) return vec(array.items.slice(...subrange(array, from, to)));
  return wrongType("arrayp", array);
}

function propertize(original: Value, properties: Value[]): Value {
  if (properties.length % 2 === 1) {
    signal("wrong-number-of-arguments", sym("propertize"), properties.length + 1);
  }
  const copy = copyString()(string(original));
  for (let index = properties.length - 2; index >= 0; index -= 2) {
    addStringProperties(copy, properties.slice(index, index + 2));
  }
  return copy;
}

/** How `equal-including-properties` compares the values of properties. */
export const samePropertyValue = policy(equal);

/** For two values that are `equal`. */
function sameProperties(a: Value, b: Value): boolean {
  if (a instanceof Cons) return sameProperties(a.car, car(b)) && sameProperties(a.cdr, cdr(b));
  if (a instanceof LispVector) return sameProperties(listFrom(a.items), listFrom(elementsOf(b)));
  if (!(a instanceof LispString)) return true;
  const others = propertiesOf(string(b));
  return propertiesOf(a).every((plist, index) => {
    const other = listFrom(others[index]);
    const agrees = (key: Value, at: number): boolean =>
      at % 2 === 1 ||
      (others[index].includes(key) && samePropertyValue()(plist[at + 1], plistGet(other, key)));
    return plist.length === others[index].length && plist.every(agrees);
  });
}

function clearString(text: LispString): Value {
  const { length } = bytesOf(text);
  if (text.properties && length > text.chars.length)
    unsupported("clearing multibyte text with properties");
  if (length === 0) return NIL;
  text.chars.length = length;
  text.chars.fill(0);
  text.multibyte = false;
  return NIL;
}

export const stringBasics = [
  defun("clear-string", [string], clearString),
  defvar("text-quoting-style", NIL),
  defpredicate("stringp", (value) => value instanceof LispString),
  defpredicate("string-or-null-p", (value) => value instanceof LispString || value === NIL),
  defpredicate("char-or-string-p", (value) => value instanceof LispString || isCharacter(value)),
  defun("characterp", [anything, flag], (value) => bool(isCharacter(value))),
  defpredicate("multibyte-string-p", (value) => value instanceof LispString && value.multibyte),
  defun("max-char", [flag], (unicode) => (unicode ? 0x10ffff : MAX_CHAR)),

  defun("string", [rest(character)], (chars) => new LispString(chars)),
  defun("make-string", [naturalNumber, character, flag], (length, char, multibyte) => {
    const chars = new Array<number>(allocate(length)).fill(char);
    return new LispString(chars, multibyte || char > 127);
  }),
  defun("char-to-string", [character], (char) => new LispString([char])),
  defun("string-to-char", [string], ({ chars }) => chars[0] ?? 0),
  defun("string-to-list", [elementsOf], (items) => listFrom(items)),
  defun("string-to-vector", [elementsOf], (items) => vec([...items])),
  defun("concat", [rest(asString)], (parts) => withPropertiesAdded(concatStrings(parts))),
  defun("substring", [anything, anythingOrNil, anythingOrNil], substring),
  defun("substring-no-properties", [string, anythingOrNil, anythingOrNil], (whole, from, to) => {
    return new LispString(whole.chars.slice(...subrange(whole, from, to)), whole.multibyte);
  }),
  defun("propertize", [anything, rest(anything)], propertize),
  defun("equal-including-properties", [anything, anything], (a, b) =>
    bool(equal(a, b) && sameProperties(a, b)),
  ),
  defun("format", [string, rest(anything)], format),
  defun("format-message", [string, rest(anything)], formatMessage),

  defun("char-width", [character], charWidth),
  defun("string-width", [string, anythingOrNil, anythingOrNil], (whole, from, to) =>
    widthOf(whole.chars.slice(...subrange(whole, from, to))),
  ),
];
