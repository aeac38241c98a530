/** (elisp) Basic Windows, (elisp) Selecting Windows: the one frame and its windows. */
import { markerAt, type Buffer, type Marker } from "../buffers/buffer";
import { currentBuffer, liveBuffers, ensureBuffer, setBuffer } from "../buffers/buffer-list";
import {
  defaulted,
  LispObject,
  NIL,
  satisfying,
  sessionState,
  unsupported,
  userError,
  type Parameter,
  type Value,
} from "../lisp/kernel";
import { Extent, HORIZONTAL, VERTICAL } from "../frames/geometry";

/** In characters, from the frame's top left corner. */
export interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export class Window extends LispObject {
  readonly typeName = "window";
  live = true;
  /** Higher for a window that was selected later. */
  useTime = 0;
  /** Stale while the window is selected: see `windowPoint`. */
  readonly point: Marker;

  constructor(
    private readonly number: number,
    public buffer: Buffer,
    public edges: Edges,
  ) {
    super();
    this.point = markerAt(buffer, buffer.point);
  }

  print(): string {
    return `#<window ${this.number}${this.live ? ` on ${this.buffer.name.text}` : ""}>`;
  }
}

export class Frame extends LispObject {
  readonly typeName = "frame";
  /** The ordinary windows, in cyclic order. */
  windows = [new Window(1, liveBuffers()[0], { left: 0, top: 0, right: 80, bottom: 24 })];
  selected = this.windows[0];
  readonly minibuffer = new Window(2, ensureBuffer(" *Minibuf-0*"), {
    left: 0,
    top: 24,
    right: 80,
    bottom: 25,
  });
  lastWindowNumber = 2;
  lastUseTime = ++this.selected.useTime;
  readonly parameters = new Map<Value, Value>();
  readonly across = new Extent(HORIZONTAL, 80);
  readonly down = new Extent(VERTICAL, 36);
  /** Who chose its position, as the window manager was told: `user`, `program` or nobody. */
  placedBy: Value = NIL;

  print(): string {
    return "#<frame F1 0x0>";
  }
}

export const selectedFrame = sessionState(() => new Frame());
export const selectedWindow = (): Window => selectedFrame().selected;
export const minibufferWindow = (): Window => selectedFrame().minibuffer;

export const isLiveWindow = (value: Value): value is Window =>
  value instanceof Window && value.live;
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
