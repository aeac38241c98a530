/** (elisp) Changing Properties: every change to the current buffer's text properties alone. */
import { NIL, NO_PROPERTIES, type TextProperties, type Value } from "../lisp/kernel";
import type { Buffer } from "./buffer";
import { currentBuffer } from "./buffer-list";
import { finishChange, keepsUndo, prepareChange, record, touch } from "./change-protocol";
import { ownProperty } from "./property-lists";
import type { Run } from "./storage/property-runs";

/** How undo records a change of properties. */
export interface Recording {
  /** The names that are recorded first. */
  order?: Value[];
  /** Whether a run that reaches out of the range counts as having had no properties. */
  forgetsCutRuns?: boolean;
}

function recordRun(
  buffer: Buffer,
  { start, end, plist }: Run,
  old: TextProperties,
  order: Value[],
): void {
  const names = order.slice();
  for (const list of [old, plist]) {
    for (let index = 0; index < list.length; index += 2) {
      if (!names.includes(list[index])) names.push(list[index]);
    }
  }
  names.forEach((name, index) => {
    const oldValue = ownProperty(old, name);
    if (oldValue === ownProperty(plist, name) || names.indexOf(name) < index) return;
    record(buffer, { kind: "property", start, end, name, oldValue: oldValue ?? NIL });
  });
}

/**
 * Gives each character between two positions the list that `change` makes of its own. `change`
 * returns its argument to leave a list alone; when it always does, the buffer is not modified.
 */
export function changeProperties(
  start: number,
  end: number,
  change: (plist: TextProperties) => TextProperties,
  { order = [], forgetsCutRuns }: Recording = {},
): boolean {
  const buffer = currentBuffer();
  const isUnchanged = ({ plist }: Run): boolean => change(plist) === plist;
  if (buffer.text.properties.within(start, end).every(isUnchanged)) return false;
  prepareChange(start, end);
  touch(buffer, start, end);
  const { properties } = buffer.text;
  properties.use();
  const forgotten = forgetsCutRuns ? [properties.at(start - 1), properties.at(end)] : [];
  const runs = properties.within(start, end);
  const isRecorded = keepsUndo(buffer);
  for (const run of runs) {
    const old = run.plist;
    run.plist = change(old);
    if (run.end === end && run.plist !== old) properties.split(end);
    if (isRecorded) recordRun(buffer, run, forgotten.includes(old) ? NO_PROPERTIES : old, order);
  }
  if (runs.length > 0) properties.replace(start, runs[runs.length - 1].end, runs);
  buffer.text.ticks++;
  finishChange(start, end, end - start);
  return true;
}
