/** (elisp) Frames, Windows and Frames: a frame, and the windows that it holds. */
import { markerAt, type Buffer, type Marker } from "../buffers/buffer";
import { ensureBuffer, liveBuffers } from "../buffers/buffer-list";
import { LispObject, NIL, sessionState, type Value } from "../lisp/kernel";
import { Extent, HORIZONTAL, VERTICAL } from "./geometry";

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
