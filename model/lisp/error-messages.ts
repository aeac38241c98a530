/** (elisp) Processing of Errors */
import { car, cdr, cellsOf, memq } from "./conses";
import { curveQuotes } from "./format";
import { symbol } from "./parameters";
import { printToString } from "./print-variables";
import { session } from "./session";
import { unsupported } from "./signals";
import { getProperty } from "./symbol-properties";
import { Cons, LispString, NIL, str, sym, type Value } from "./values";

/** What `error-message-string` answers. */
export function errorMessage(errorObject: Value): LispString {
  const name = symbol(car(errorObject));
  const isFileError = !!memq(sym("file-error"), getProperty(name, "error-conditions"));
  let data = cdr(errorObject);
  let message = getProperty(name, "error-message");
  if (message instanceof LispString) message = curveQuotes(message);
  if (name === sym("error") || (isFileError && data instanceof Cons)) {
    [message, data] = data instanceof Cons ? [data.car, data.cdr] : [NIL, NIL];
  }
  if (name === sym("error") && message instanceof LispString && data === NIL) return message;
  const plain = isFileError || name === sym("end-of-file") || name === sym("user-error");
  const details: string[] = [];
  if (cellsOf(data).at(-1)?.cdr instanceof Cons) unsupported("the message of a circular error");
  for (; data instanceof Cons; data = data.cdr) {
    session().tick();
    details.push(printToString(data.car, !plain).text);
  }
  const heading = message instanceof LispString ? message.text : "peculiar error";
  return str(heading + (heading && details.length > 0 ? ": " : "") + details.join(", "));
}
