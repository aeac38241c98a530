/** (elisp) Internals of Debugger: the frames of the calls that are under way. */
import {
  anything,
  anythingOrNil,
  apply,
  bool,
  Cons,
  defun,
  indirectFunction,
  list,
  listFrom,
  naturalNumber,
  NIL,
  session,
  sym,
  unsupported,
  type CallFrame,
  type Value,
} from "../lisp/kernel";

/** Innermost first, from the innermost call of BASE if there is one. */
function framesFrom(base: Value): CallFrame[] {
  if (base instanceof Cons && typeof base.car === "number")
    return framesFrom(base.cdr).slice(base.car);
  const frames = session().frames.slice(0, session().evalDepth).reverse();
  if (base === NIL) return frames;
  const wanted = indirectFunction(base);
  const first = frames.findIndex(({ callee }) => indirectFunction(callee) === wanted);
  return first < 0 ? [] : frames.slice(first);
}

const describe = ({ callee, forms, args }: CallFrame): Value[] => [
  bool(args !== undefined),
  callee,
  args ? listFrom(args) : forms,
];

/** Emacs has frames of its own below the form that it was given, a few dozen at most. */
const MOST_OUTER_FRAMES = 100;

export const backtrace = [
  defun("mapbacktrace", [anything, anythingOrNil], (visit, base) => {
    for (const frame of framesFrom(base)) apply(visit, [...describe(frame), NIL]);
    return NIL;
  }),
  defun("backtrace-frames", [anythingOrNil], (base) =>
    listFrom(
      framesFrom(base === NIL ? sym("backtrace-frames") : base).map((frame) =>
        list(...describe(frame), NIL),
      ),
    ),
  ),
  defun("backtrace-frame", [naturalNumber, anythingOrNil], (level, base) => {
    const frames = framesFrom(base);
    if (frames.length === 0 || level > frames.length + MOST_OUTER_FRAMES) return NIL;
    const [evaluated, callee, args] = describe(
      frames[level] ?? unsupported("the frames that Emacs has at top level"),
    );
    return listFrom([evaluated, callee], args);
  }),
];
