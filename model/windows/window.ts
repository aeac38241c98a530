/** (elisp) Selecting Windows, (elisp) Buffers and Windows */
import type { Buffer } from "../buffers/buffer";
import { currentBuffer, liveBuffers, setBuffer } from "../buffers/buffer-list";
import { defaulted, NIL, satisfying, unsupported, userError, type Parameter } from "../lisp/kernel";
import {
  isLiveWindow,
  minibufferWindow,
  selectedFrame,
  selectedWindow,
  Window,
} from "../frames/frame";

export const liveWindow = satisfying("window-live-p", isLiveWindow);

/** Optional, and the selected window when omitted. */
export const windowOrSelected: Parameter<Window> = defaulted((value) =>
  value === NIL ? selectedWindow() : liveWindow(value),
);

export const windowPoint = (window: Window): number =>
  window === selectedWindow() ? window.buffer.point : window.point.position;

/** Like `set-window-buffer`. */
export function setWindowBuffer(window: Window, buffer: Buffer): void {
  window.buffer = buffer;
  window.point.moveTo(buffer, buffer.point);
}

/** Like `select-window`: also makes the window's buffer current. */
export function selectWindow(window: Window, norecord = false): Window {
  const previous = selectedWindow();
  setBuffer(window.buffer);
  if (window !== previous) {
    previous.point.moveTo(previous.buffer, previous.buffer.point);
    selectedFrame().selected = window;
    window.buffer.point = window.buffer.clip(window.point.position);
  }
  if (!norecord) {
    window.useTime = ++selectedFrame().lastUseTime;
    const buffers = liveBuffers();
    buffers.unshift(...buffers.splice(buffers.indexOf(currentBuffer()), 1));
  }
  return window;
}

/** Like `switch-to-buffer`. */
export function switchToBuffer(buffer: Buffer, norecord = false, sameWindow = false): Buffer {
  if (selectedWindow() === minibufferWindow() && buffer !== minibufferWindow().buffer) {
    if (sameWindow) userError("Cannot switch buffers in minibuffer window");
    unsupported("choosing a window for a buffer");
  }
  setWindowBuffer(selectedWindow(), setBuffer(buffer));
  selectWindow(selectedWindow(), norecord);
  return buffer;
}
