import {
  anything,
  bool,
  call,
  cdr,
  defun,
  isFixnum,
  unsupported,
  type Definition,
} from "../../lisp/kernel";
import { clamp } from "../../buffers/buffer";
import { currentBuffer } from "../../buffers/buffer-list";

export const delta: Definition[] = [
  defun("region-noncontiguous-p", [], () => cdr(call("region-bounds"))),
  defun("buffer-has-markers-at", [anything], (place) => {
    if (!isFixnum(place)) unsupported("buffer-has-markers-at with anything but a fixnum");
    const { text, size } = currentBuffer();
    const wanted = clamp(Number(place), 1, size + 1);
    return bool(text.markersBetween(wanted, wanted).length > 0);
  }),
];
