/** (elisp) Buffer Names, Creating Buffers, Killing Buffers, Buffer List */
import {
  above,
  anything,
  anythingOrNil,
  call,
  defpredicate,
  defproperty,
  defun,
  defvar,
  error,
  flag,
  form,
  listFrom,
  NIL,
  optional,
  runHook,
  runHookUntilFailure,
  str,
  string,
  T,
  text,
  unsupported,
  wrongType,
  type Definition,
  type LispString,
  type Value,
} from "../lisp/kernel";
import { Buffer, type Marker } from "./buffer";
import {
  announceListChange,
  createBuffer,
  currentBuffer,
  ensureBuffer,
  findBuffer,
  liveBuffers,
  setBuffer,
  unusedName,
} from "./buffer-list";
import { savingExcursion } from "./excursion";
import { beforeKill } from "./extension-points";
import { bufferIfAny, bufferOrCurrent, bufferOrName } from "./parameters";
import { BufferText } from "./storage/text";

function otherBuffer(avoided: Value, visibleOk = false): Buffer {
  const candidates = liveBuffers().filter(
    (each) => each !== avoided && !each.name.text.startsWith(" "),
  );
  const preferred = candidates.find(
    (each) => visibleOk || call(above("get-buffer-window"), each) === NIL,
  );
  return preferred ?? candidates[0] ?? ensureBuffer("*scratch*");
}

function hooksAllowKilling(victim: Buffer): boolean {
  return savingExcursion(() => {
    setBuffer(victim);
    if (!runHookUntilFailure("kill-buffer-query-functions")) return false;
    if (victim.live) runHook("kill-buffer-hook");
    return true;
  });
}

function destroy(victim: Buffer): void {
  liveBuffers().splice(liveBuffers().indexOf(victim), 1);
  for (const marker of victim.text.markersBetween()) if (marker.buffer === victim) marker.detach();
  victim.locals.clear();
  const { modified, ticks, charsTicks } = victim.text;
  if (victim.base) victim.base.indirect.splice(victim.base.indirect.indexOf(victim), 1);
  else victim.text = Object.assign(new BufferText<Marker>(), { modified, ticks, charsTicks });
  Object.assign(victim, { live: false, point: 1, pointMin: 1, pointMax: 1 });
  announceListChange(victim);
}

function killBuffer(victim: Buffer = currentBuffer()): Value {
  if (!victim.live || !(victim.inhibitsHooks || hooksAllowKilling(victim))) return NIL;
  if (!victim.live) return T;
  if (victim.name.text === " *Minibuf-0*") return NIL;
  for (const view of liveBuffers().filter(({ base }) => base === victim)) killBuffer(view);
  if (!victim.live) return T;
  if (victim.indirect.length > 0) unsupported("an indirect buffer that outlives its base");
  if (victim === currentBuffer() && setBuffer(otherBuffer(victim)) === victim) return NIL;
  for (const listener of beforeKill()) listener(victim);
  destroy(victim);
  return T;
}

function renameBuffer(name: LispString, unique: boolean): Value {
  const current = currentBuffer();
  if (name.text === "") error("Empty string is invalid as a buffer name");
  const owner = findBuffer(name.text);
  if (owner && !unique) {
    return owner === current ? current.name : error(`Buffer name ‘${name.text}’ is in use`);
  }
  current.name = str(unusedName(name.text, current.name.text));
  announceListChange(current);
  return current.name;
}

const isFrame = (value: Value): boolean => call(above("frame-live-p"), value) !== NIL;

/** Only the selected frame has ever shown a buffer, so its order is that of the whole list. */
const orderingFrame = (frame: Value): Value =>
  isFrame(frame) && frame !== call(above("selected-frame"))
    ? unsupported("the buffer list of another frame")
    : frame;

const liveFrame = (frame: Value): Value =>
  isFrame(frame) ? orderingFrame(frame) : wrongType("frame-live-p", frame);

export const lifecycle: Definition[] = [
  defvar("buffer-list-update-hook", NIL),
  defvar("kill-buffer-query-functions", NIL),
  defvar("kill-buffer-hook", NIL),
  defproperty("kill-buffer-hook", "permanent-local", T),

  defpredicate("bufferp", (value) => value instanceof Buffer),
  defpredicate("buffer-live-p", (value) => value instanceof Buffer && value.live),
  defun("buffer-name", [bufferOrCurrent], ({ live, name }) => (live ? name : NIL)),
  defun("get-buffer", [bufferIfAny], (found) => found ?? NIL),
  defun(
    "get-buffer-create",
    [anything, flag],
    (name, inhibitsHooks) => bufferIfAny(name) ?? createBuffer(string(name), inhibitsHooks),
  ),
  defun("generate-new-buffer-name", [text, optional(text)], (name, acceptable) =>
    str(unusedName(name, acceptable)),
  ),
  defun("generate-new-buffer", [text, flag], (name, inhibitsHooks) =>
    createBuffer(str(unusedName(name)), inhibitsHooks),
  ),
  defun("rename-buffer", [string, flag], renameBuffer, {
    interactive: () =>
      form`(list (read-string "Rename buffer (to new name): " nil 'buffer-name-history (buffer-name (current-buffer))) current-prefix-arg)`,
  }),
  defun("kill-buffer", [optional(bufferOrName)], killBuffer, { interactive: "bKill buffer: " }),
  defun("kill-current-buffer", [], () => killBuffer(), { interactive: "" }),
  defun("buffer-list", [optional(orderingFrame)], () => listFrom(liveBuffers())),
  defun("other-buffer", [anythingOrNil, flag, optional(liveFrame)], (avoided, visibleOk) =>
    otherBuffer(avoided, visibleOk),
  ),
];
