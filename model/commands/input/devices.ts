/** (elisp) Click Events, (elisp) Drag Events, (elisp) Repeat Events: the simulated keyboard and mouse. */
import { redisplay, visibleRows, type Row } from "../../display/redisplay";
import { HORIZONTAL, VERTICAL } from "../../frames/geometry";
import { isGraphic, screen } from "../../frames/screen";
import { selectedWindow } from "../../frames/frame";
import {
  anything,
  apply,
  cons,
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
import { QUIT_CHARACTER, sendInput } from "./sources";

/** Pixels from the corner of the selected window's text, and milliseconds. */
interface Spot {
  x: number;
  y: number;
  time: number;
}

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

function rows(): Row[] {
  if (!isGraphic()) error("The mouse cannot be used");
  redisplay();
  return visibleRows().get(selectedWindow()) as Row[];
}

function positionAt({ x, y }: Spot): number {
  const row = rows()[Math.floor(y / VERTICAL.character)];
  if (!row || x < 0) return unsupported("the mouse outside the lines of text");
  return Math.min(row.start + Math.floor(x / HORIZONTAL.character), row.end - 1);
}

function positionList(spot: Spot): Value {
  const { x, y, time } = spot;
  const [width, height, at] = [HORIZONTAL.character, VERTICAL.character, positionAt(spot)];
  const cell = cons(Math.floor(x / width), Math.floor(y / height));
  const within = cons(x % width, y % height);
  return list(
    selectedWindow(),
    at,
    cons(x, y),
    time,
    NIL,
    at,
    cell,
    NIL,
    within,
    cons(width, height),
  );
}

function sendButtonEvent(button: number, kind: number, spots: Spot[]): Value {
  const count = mouse().series?.count ?? 1;
  const repeat = count > 2 ? MODIFIERS.triple : count > 1 ? MODIFIERS.double : 0;
  const type = modifiedSymbol(sym(`mouse-${button}`), kind | repeat);
  putProperty(type, "event-kind", sym("mouse-click"));
  const counted = count > 1 && kind !== MODIFIERS.drag ? [count] : [];
  sendInput(list(type, ...spots.map(positionList), ...counted));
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

function moveTo(x: number, y: number): Value {
  Object.assign(mouse(), { x, y });
  return NIL;
}

function pointAt(at: number): Value {
  const line = rows().findIndex(({ start, end }) => at >= start && at < end);
  if (line < 0) unsupported("pointing at text that is not visible");
  return moveTo(
    (at - rows()[line].start) * HORIZONTAL.character + 1,
    line * VERTICAL.character + 1,
  );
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
  defun("conformance-user", [symbol, rest(anything)], (name, args) => {
    if (!screen().kind) unsupported("a user, in batch mode");
    return apply(
      ACTIONS.find((action) => action.name === name) ?? error(`No such action: ${name.name}`),
      args,
    );
  }),
];
