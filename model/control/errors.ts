/** (elisp) Nonlocal Exits, Standard Errors */
import { car, toArray } from "../lisp/conses";
import { deferror, defproperty, defun } from "../lisp/define";
import { errorMessage } from "../lisp/error-messages";
import { apply } from "../lisp/evaluator";
import { throwTo } from "../lisp/nonlocal-exits";
import { anything, anythingOrNil, orRefused, rest, symbol } from "../lisp/parameters";
import { error, LispSignal, signal, unsupported } from "../lisp/signals";
import { getProperty, putProperty } from "../lisp/symbol-properties";
import { form } from "../lisp/template";
import { Cons, cons, listFrom, NIL, str, sym, type LispSymbol, type Value } from "../lisp/values";
import { isList } from "../lisp/sequences";

function defineError(name: LispSymbol, message: Value, parent: Value): Value {
  const conditionsOf = (ancestor: LispSymbol): Value[] => {
    const conditions = toArray(getProperty(ancestor, "error-conditions"));
    const unknown = conditions.length === 0 && parent instanceof Cons;
    return unknown ? error(`Unknown signal ‘${ancestor.name}’`) : [ancestor, ...conditions];
  };
  const parents =
    parent instanceof Cons ? toArray(parent) : [parent === NIL ? sym("error") : parent];
  const conditions = new Set([name, ...parents.map(symbol).flatMap(conditionsOf)]);
  putProperty(name, "error-conditions", listFrom([...conditions]));
  if (message !== NIL) putProperty(name, "error-message", message);
  return message;
}

export const errors = [
  defun("throw", [anything, anything], throwTo),
  defun("signal", [anything, anything], (name, data) => {
    if (name === NIL ? !isList(data) : name instanceof Cons && data === NIL)
      unsupported("an error object that is passed to signal in an undocumented way");
    if (name !== NIL) return LispSignal.raise(cons(symbol(name), data));
    if (data === NIL) signal("error");
    symbol(car(data));
    return LispSignal.raise(data as Cons);
  }),
  defun("error", [rest(anything)], (args) => signal("error", apply(sym("format-message"), args))),
  defun("user-error", [anything, rest(anything)], (format, args) =>
    signal("user-error", apply(sym("format-message"), [format, ...args])),
  ),
  defun("error-message-string", [anything], errorMessage),
  defun("define-error", [orRefused<LispSymbol>(symbol), anything, anythingOrNil], defineError),

  deferror("error", "error", null),
  deferror("quit", "Quit", null),
  deferror("minibuffer-quit", "Quit", "quit"),
  deferror("user-error", ""),
  deferror("args-out-of-range", "Args out of range"),
  deferror("arith-error", "Arithmetic error"),
  deferror("domain-error", "Arithmetic domain error", "arith-error"),
  deferror("range-error", "Arithmetic range error", "arith-error"),
  deferror("overflow-error", "Arithmetic overflow error", "range-error"),
  deferror("underflow-error", "Arithmetic underflow error", "range-error"),
  deferror("singularity-error", "Arithmetic singularity error", "domain-error"),
  deferror("beginning-of-buffer", "Beginning of buffer"),
  deferror("end-of-buffer", "End of buffer"),
  deferror("buffer-read-only", "Buffer is read-only"),
  deferror("text-read-only", "Text is read-only", "buffer-read-only"),
  deferror("circular-list", "List contains a loop"),
  deferror(
    "cyclic-function-indirection",
    "Symbol's chain of function indirections contains a loop",
  ),
  deferror(
    "cyclic-variable-indirection",
    "Symbol's chain of variable indirections contains a loop",
  ),
  deferror("end-of-file", "End of file during parsing"),
  deferror("recursion-error", "Excessive recursive calling error"),
  deferror(
    "excessive-lisp-nesting",
    "Lisp nesting exceeds `max-lisp-eval-depth'",
    "recursion-error",
  ),
  deferror("file-error", "File error"),
  deferror("file-already-exists", "File already exists", "file-error"),
  deferror("file-missing", "File is missing", "file-error"),
  deferror("file-date-error", "Cannot set file date", "file-error"),
  deferror("file-notify-error", "File notification error", "file-error"),
  deferror("permission-denied", "Cannot access file or directory", "file-error"),
  deferror("remote-file-error", "Remote file error", "file-error"),
  deferror("coding-system-error", "Invalid coding system"),
  deferror("undefined-color", "Undefined color"),
  deferror("unknown-image-type", "Unknown image type"),
  defproperty("user-search-failed", "error-message", () => str("Search failed")),
  defproperty(
    "user-search-failed",
    "error-conditions",
    () => form`(user-search-failed user-error search-failed error)`,
  ),
  deferror("invalid-function", "Invalid function"),
  deferror("invalid-read-syntax", "Invalid read syntax"),
  deferror("invalid-regexp", "Invalid regexp"),
  deferror("mark-inactive", "The mark is not active now"),
  deferror("no-catch", "No catch for tag"),
  deferror("scan-error", "Scan error"),
  deferror("search-failed", "Search failed"),
  deferror("setting-constant", "Attempt to set a constant symbol"),
  deferror("trapping-constant", "Attempt to trap writes to a constant symbol"),
  deferror("type-mismatch", "Types do not match"),
  deferror("void-function", "Symbol's function definition is void"),
  deferror("void-variable", "Symbol's value as variable is void"),
  deferror("wrong-length-argument", "Wrong length argument"),
  deferror("wrong-number-of-arguments", "Wrong number of arguments"),
  deferror("wrong-type-argument", "Wrong type argument"),
];
