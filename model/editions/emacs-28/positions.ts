import { fixnum, position, type Definition } from "../../lisp/kernel";
import { Marker } from "../../buffers/buffer";
import { currentBuffer } from "../../buffers/buffer-list";
import { checkWithin } from "../../positions/lines";
import { numberedPosition } from "../policies";

export const delta: Definition[] = [
  numberedPosition.set((place) => {
    const { pointMin, pointMax } = currentBuffer();
    return checkWithin(
      place instanceof Marker ? position(place) : fixnum(place),
      pointMin,
      pointMax,
    );
  }),
];
