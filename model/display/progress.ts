/**
 * (elisp) Progress. Programs look inside a reporter, so it has Emacs's shape: (NEXT . SETTINGS),
 * where NEXT is the least value worth reporting, or the position of the spinner.
 */
import {
  anything,
  anythingOrNil,
  call,
  car,
  cdr,
  compareNumbers,
  cons,
  consCell,
  defmacro,
  defun,
  form,
  instanceOf,
  isAlphanumeric,
  isInteger,
  LispFloat,
  LispSymbol,
  LispVector,
  NIL,
  numberOrMarker,
  properList,
  rest,
  str,
  string,
  sym,
  toDouble,
  vec,
  withBindings,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { timeInSeconds } from "../os/clock";

const SLOT = { due: 0, min: 1, max: 2, message: 3, minChange: 4, minTime: 5, suffix: 6 } as const;
const SPINNER = "-\\|/";
const DEFAULT_INTERVAL = 0.2;
/** A shorter interval counts as none. */
const SHORTEST_INTERVAL = 0.02;
const LARGEST_CHANGE = 50;

const numeric = (value: Value): number => toDouble(numberOrMarker(value));
const settingsOf = (reporter: Value): Value[] =>
  instanceOf("arrayp", LispVector)(cdr(reporter)).items;

/** Whether the interval has passed. If so, the next one begins. */
function takeTurn(settings: Value[]): boolean {
  const due = settings[SLOT.due];
  if (due === NIL) return true;
  if (timeInSeconds(NIL) < numeric(due)) return false;
  settings[SLOT.due] = new LispFloat(numeric(due) + numeric(settings[SLOT.minTime]));
  return true;
}

function showStatus(settings: Value[], template: string, figures: Value[], suffix: Value): Value {
  if (suffix !== NIL) settings[SLOT.suffix] = suffix;
  const shownSuffix = settings[SLOT.suffix] === NIL ? str("") : settings[SLOT.suffix];
  return call("message", str(`%s${template} %s`), settings[SLOT.message], ...figures, shownSuffix);
}

function reportPercentage(reporter: Value, value: Value, suffix: Value): Value {
  const settings = settingsOf(reporter);
  const isTime = takeTurn(settings);
  const [max, min] = [numeric(settings[SLOT.max]), numeric(settings[SLOT.min])];
  const onePercent = (max - min) / 100;
  const percent = max === min ? 0 : Math.trunc((numeric(value) - min) / onePercent);
  const awaited = percent + (isTime ? numeric(settings[SLOT.minChange]) : 1);
  const next = min + awaited * onePercent;
  const limit = next > max ? numberOrMarker(settings[SLOT.max]) : new LispFloat(next);
  consCell(reporter).car = isInteger(value) ? call("ceiling", limit) : limit;
  if (!isTime) return NIL;
  return percent > 0
    ? showStatus(settings, "%d%%", [percent], suffix)
    : showStatus(settings, "", [], suffix);
}

function spin(reporter: Value, suffix: Value): Value {
  const settings = settingsOf(reporter);
  if (!takeTurn(settings)) return NIL;
  const notch = (numeric(car(reporter)) + 1) % SPINNER.length;
  consCell(reporter).car = notch;
  return withBindings({ "message-log-max": NIL }, () =>
    showStatus(settings, " %s", [str(SPINNER[notch])], suffix),
  );
}

function report(reporter: Value, value: Value, suffix: Value): Value {
  const settings = settingsOf(reporter);
  const hasRange = settings[SLOT.min] !== NIL && settings[SLOT.max] !== NIL;
  return hasRange
    ? reportPercentage(reporter, value, suffix)
    : spin(reporter, suffix === NIL ? value : suffix);
}

function update(reporter: Value, value: Value, suffix: Value): Value {
  const isNumeric = isInteger(value) || value instanceof LispFloat;
  const tooSmall = isNumeric && compareNumbers(value, numberOrMarker(car(reporter))) < 0;
  return tooSmall ? NIL : report(reporter, value, suffix);
}

function forceUpdate(reporter: Value, value: Value, newMessage: Value, suffix: Value): Value {
  const settings = settingsOf(reporter);
  if (newMessage !== NIL) settings[SLOT.message] = newMessage;
  if (settings[SLOT.due] !== NIL) settings[SLOT.due] = new LispFloat(timeInSeconds(NIL));
  return report(reporter, value, suffix);
}

function withinLimits(minChange: Value): Value {
  if (minChange === NIL || numeric(minChange) < 1) return 1;
  return numeric(minChange) > LARGEST_CHANGE ? LARGEST_CHANGE : minChange;
}

export function makeReporter(
  label: Value,
  min: Value,
  max: Value,
  current: Value,
  minChange: Value,
  minTime: Value,
): Value {
  const last = string(label).chars.at(-1) ?? 0;
  const message = isAlphanumeric(last) ? call("concat", label, str("...")) : label;
  const interval = minTime === NIL ? new LispFloat(DEFAULT_INTERVAL) : minTime;
  const due = numeric(interval) < SHORTEST_INTERVAL ? NIL : new LispFloat(timeInSeconds(NIL));
  const settings = vec([due, min, max, message, withinLimits(minChange), interval, NIL]);
  const reporter = cons(min === NIL ? 0 : min, settings);
  update(reporter, current === NIL ? min : current, NIL);
  return reporter;
}

/** `loop` is `dotimes` or `dolist`; `length` makes the form that counts its turns. */
function defineLoop(loop: string, length: (range: Value) => Value): Definition {
  const expand = ([variable, source, ...result]: Value[], label: Value, body: Value[]): Value => {
    const [range, reporter, turns] = ["range", "reporter", "turns"].map(
      (name) => new LispSymbol(name),
    );
    return form`(let ((${range} ${source ?? NIL}) (${reporter} ${label}) (${turns} 0))
                  (if (stringp ${reporter})
                      (setq ${reporter} (make-progress-reporter ${reporter} 0 ${length(range)})))
                  (${sym(loop)} (${variable ?? NIL} ${range})
                    ${body}
                    (progress-reporter-update ${reporter} (setq ${turns} (1+ ${turns}))))
                  (progress-reporter-done ${reporter})
                  (progn ${result}))`;
  };
  return defmacro(`${loop}-with-progress-reporter`, [properList, anything, rest(anything)], expand);
}

export const progress: Definition[] = [
  defun(
    "make-progress-reporter",
    [anything, anythingOrNil, anythingOrNil, anythingOrNil, anythingOrNil, anythingOrNil],
    makeReporter,
  ),
  defun("progress-reporter-update", [anything, anythingOrNil, anythingOrNil], update),
  defun(
    "progress-reporter-force-update",
    [anything, anythingOrNil, anythingOrNil, anythingOrNil],
    forceUpdate,
  ),
  defun("progress-reporter-done", [settingsOf], (settings) =>
    call("message", str("%sdone"), settings[SLOT.message]),
  ),
  defineLoop("dotimes", (count) => count),
  defineLoop("dolist", (items) => form`(length ${items})`),
];
