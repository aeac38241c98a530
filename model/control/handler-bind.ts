/** (elisp) Handling Errors: handlers that run before the stack unwinds. */
import {
  anything,
  apply,
  car,
  cdr,
  Cons,
  defmacro,
  defun,
  defvar,
  error,
  form,
  getValue,
  hasCondition,
  integer,
  isList,
  list,
  orRefused,
  popHandler,
  pushHandler,
  quote,
  rest,
  session,
  toArray,
  withBindings,
  type LispSignal,
  type Value,
} from "../lisp/kernel";

const ROOM_FOR_A_HANDLER = 20;

/** A handler has room to run even when the error is that the nesting is too deep. */
function withRoom(run: () => Value): Value {
  const limit = Number(getValue("max-lisp-eval-depth"));
  const reserve = Number(getValue("lisp-eval-depth-reserve"));
  const extra = Math.min(reserve, session().evalDepth + ROOM_FOR_A_HANDLER - limit);
  if (extra <= 0) return run();
  return withBindings(
    { "max-lisp-eval-depth": limit + extra, "lisp-eval-depth-reserve": reserve - extra },
    run,
  );
}

function callWithHandlers(body: Value, clauses: Value[]): Value {
  if (clauses.length % 2 === 1) error("Trailing CONDITIONS without HANDLER in ‘handler-bind‘");
  for (let index = 0; index < clauses.length; index += 2)
    if (clauses[index] instanceof Cons) orRefused(toArray)(clauses[index]);
  const entry = pushHandler((signalled: LispSignal) => {
    for (let index = 0; index < clauses.length; index += 2) {
      const [conditions, handler] = clauses.slice(index);
      const names = isList(conditions) ? toArray(conditions) : [conditions];
      if (names.some((name) => hasCondition(signalled, name)))
        withRoom(() => apply(handler, [signalled.errorObject]));
    }
    return false;
  });
  try {
    return apply(body, []);
  } finally {
    popHandler(entry);
  }
}

function quotedClause(clause: Value): Value[] {
  const conditions = car(clause);
  return [quote(isList(conditions) ? conditions : list(conditions)), car(cdr(clause))];
}

export const handlerBind = [
  defvar("lisp-eval-depth-reserve", 200, { coerce: integer }),
  defun("handler-bind-1", [anything, rest(anything)], callWithHandlers),
  defmacro(
    "handler-bind",
    [toArray, rest(anything)],
    (clauses, forms) =>
      form`(handler-bind-1 (lambda () ${forms}) ${clauses.flatMap(quotedClause)})`,
  ),
];
