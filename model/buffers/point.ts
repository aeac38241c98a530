/** (elisp) Point */
import { currentBuffer } from "./buffer-list";
import { afterPointMotion, redirectPoint } from "./extension-points";

/** Moves point as a command does: within the accessible portion, and heeding text properties. */
export function setPoint(position: number): void {
  const buffer = currentBuffer();
  const from = buffer.point;
  const target = buffer.clip(position);
  if (target === from) return;
  const to = redirectPoint().reduce((place, redirect) => redirect(from, place), target);
  buffer.point = to;
  for (const listener of afterPointMotion()) listener(from, to);
}
