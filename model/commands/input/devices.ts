/** (elisp) Click Events, (elisp) Drag Events, (elisp) Repeat Events: the simulated keyboard and mouse. */
import { HORIZONTAL, VERTICAL } from "../../frames/geometry";
import { isGraphic, screen } from "../../frames/screen";
import {
  anything,
  apply,
  asBoolean,
  defvar,
  isSet,
  defun,
  error,
  fixnum,
  getValue,
  list,
  NIL,
  position,
  primitive,
  putProperty,
  rest,
  sessionState,
  setValue,
  sym,
  symbol,
  T,
  text,
  unsupported,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { now } from "../../os/clock";
import { parseKeys } from "../../keymaps/key-notation";
import { modifiedSymbol, MODIFIERS } from "../../keymaps/modifiers";
import { positionAt, positionList, spotOf, type Spot } from "../events/screen-positions";
import { QUIT_CHARACTER, sendInput } from "./sources";

interface Mouse {
  x: number;
  y: number;
  pressedAt: Map<number, Spot>;
  /** The series of clicks that the next press may continue: the last place, and the last press's time. */
  series?: Spot & { button: number; count: number };
}

const mouse = sessionState((): Mouse => ({ x: 0, y: 0, pressedAt: new Map() }));

const here = (): Spot => ({ x: mouse().x, y: mouse().y, time: Math.floor(now() / 1000) });
const distance = (a: Spot, b: Spot): number => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));
const fuzz = (): number => fixnum(getValue("double-click-fuzz"));

function sendButtonEvent(button: number, kind: number, spots: Spot[]): Value {
  const count = mouse().series?.count ?? 1;
  const repeat = count > 2 ? MODIFIERS.triple : count > 1 ? MODIFIERS.double : 0;
  const type = modifiedSymbol(sym(`mouse-${button}`), kind | repeat);
  putProperty(type, "event-kind", sym("mouse-click"));
  const counted = count > 1 && kind !== MODIFIERS.drag ? [count] : [];
  sendInput(list(type, ...spots.map((spot) => positionList(spot)), ...counted));
  return NIL;
}

function isSoonEnough(milliseconds: number): boolean {
  const limit = getValue("double-click-time");
  return limit === T || (typeof limit === "number" && milliseconds < limit);
}

function press(button: number): Value {
  const [spot, { series }] = [here(), mouse()];
  const repeats =
    series?.button === button &&
    distance(series, spot) <= fuzz() &&
    isSoonEnough(spot.time - series.time);
  mouse().series = { ...spot, button, count: repeats ? series.count + 1 : 1 };
  mouse().pressedAt.set(button, spot);
  return sendButtonEvent(button, MODIFIERS.down, [spot]);
}

function release(button: number): Value {
  const [spot, start, { series }] = [here(), mouse().pressedAt.get(button), mouse()];
  if (!start) return NIL;
  mouse().pressedAt.delete(button);
  if (distance(start, spot) < fuzz() && positionAt(start) === positionAt(spot)) {
    mouse().series = series && { ...series, x: spot.x, y: spot.y };
    return sendButtonEvent(button, 0, [spot]);
  }
  sendButtonEvent(button, MODIFIERS.drag, [start, spot]);
  mouse().series = undefined;
  return NIL;
}

const cellOf = ({ x, y }: Spot): string =>
  `${Math.floor(x / HORIZONTAL.character)} ${Math.floor(y / VERTICAL.character)}`;

/** (elisp) Motion Events */
function moveTo(x: number, y: number): Value {
  const before = here();
  Object.assign(mouse(), { x, y });
  const counts = isSet("mouse-fine-grained-tracking")
    ? distance(before, here()) > 0
    : cellOf(before) !== cellOf(here());
  if (counts && isSet("track-mouse")) sendInput(list(sym("mouse-movement"), positionList(here())));
  return NIL;
}

function pointAt(at: number): Value {
  const { x, y } = spotOf(at) ?? unsupported("pointing at text that is not visible");
  return moveTo(x + 1, y + 1);
}

function type(description: string): Value {
  for (const key of parseKeys(description)) {
    if (typeof key !== "number" || key >= 127) error("Only ASCII keys can be typed");
    if (key === QUIT_CHARACTER) setValue("quit-flag", T);
    else sendInput(key);
  }
  mouse().series = undefined;
  return NIL;
}

const ACTIONS = [
  primitive("type", [text], type),
  primitive("point-at", [position], pointAt),
  primitive("move", [fixnum, fixnum], (right, down) => moveTo(mouse().x + right, mouse().y + down)),
  primitive("press", [fixnum], press),
  primitive("release", [fixnum], release),
];

export const devices: Definition[] = [
  defvar("mouse-fine-grained-tracking", NIL, { coerce: asBoolean }),
  defun("conformance-user", [symbol, rest(anything)], (name, args) => {
    if (!screen().kind) unsupported("a user, in batch mode");
    const action =
      ACTIONS.find((each) => each.name === name) ?? error(`No such action: ${name.name}`);
    if (name !== sym("type") && !isGraphic()) error("The mouse cannot be used");
    return apply(action, args);
  }),
];
