/** (elisp) Position Parameters, (elisp) Size Parameters, on a display with no window manager. */
import { car, cdr, Cons, LispFloat, list, sym, unsupported, type Value } from "../lisp/kernel";

/** What differs between the horizontal and the vertical, in pixels. */
interface Dimension {
  display: number;
  character: number;
  /** Borders and fringes. */
  trim: number;
}

export const INTERNAL_BORDER = 1;
export const HORIZONTAL: Dimension = { display: 1280, character: 8, trim: 18 };
export const VERTICAL: Dimension = { display: 1024, character: 16, trim: 2 };

/** Where a graphical frame lies along one dimension. */
export class Extent {
  start = 0;
  textPixels: number;

  constructor(
    private readonly dimension: Dimension,
    characters: number,
  ) {
    this.textPixels = characters * dimension.character;
  }

  get end(): number {
    return this.start + this.textPixels + this.dimension.trim;
  }

  get characters(): number {
    return Math.floor(this.textPixels / this.dimension.character);
  }

  /** A bare negative number would count from the far side. */
  get positionParameter(): Value {
    return this.start < 0 ? list(sym("+"), this.start) : this.start;
  }

  move(position: Value): void {
    const farthest = this.dimension.display - (this.end - this.start);
    const [sign, offset] = position instanceof Cons ? [position.car, car(cdr(position))] : [];
    if (typeof position === "number") this.start = position < 0 ? farthest + position : position;
    else if (position instanceof LispFloat) this.start = Math.trunc(position.value * farthest);
    else if (typeof offset !== "number") unsupported("an ill-formed frame position");
    else if (sign === sym("+")) this.start = offset;
    else this.start = offset < 0 ? -offset : farthest - offset;
  }

  resize(size: Value): void {
    const { character } = this.dimension;
    const pixels = size instanceof Cons && size.car === sym("text-pixels") ? size.cdr : undefined;
    if (typeof size === "number") this.textPixels = size * character;
    else if (typeof pixels === "number") this.textPixels = pixels;
    else if (size instanceof LispFloat) this.fill(size.value);
  }

  fill(share: number): void {
    this.textPixels = Math.trunc(share * this.dimension.display) - this.dimension.trim;
  }
}
