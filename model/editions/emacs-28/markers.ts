import { clamp, Marker } from "../../buffers/buffer";
import { currentBuffer } from "../../buffers/buffer-list";
import { ticksForChange } from "../../buffers/changes";
import { checkWithin, numberedPosition } from "../../positions/lines";
import { entriesOf } from "../../buffers/property-lists";
import {
  call,
  cdr,
  count,
  fixnum,
  optional,
  position,
  bool,
  defun,
  anything,
  isFixnum,
  unsupported,
  printedProperties,
  type Definition,
} from "../../lisp/kernel";
import { emptyGroupsSpanReplacement } from "../../searching/buffer-replacement";
import { lookingAtWithoutInhibitModify } from "../../searching/buffer-search";
import { moveBySentences } from "../../searching/sentence-end";

export const markers: Definition[] = [
  ...lookingAtWithoutInhibitModify,
  defun("forward-sentence", [optional(count)], moveBySentences, { interactive: "^p" }),
  defun("region-noncontiguous-p", [], () => cdr(call("region-bounds"))),
  printedProperties.set((plist) => entriesOf(plist).reverse().flat()),
  ticksForChange.set(() => 1),
  numberedPosition.set((place) => {
    const { pointMin, pointMax } = currentBuffer();
    return checkWithin(
      place instanceof Marker ? position(place) : fixnum(place),
      pointMin,
      pointMax,
    );
  }),
  emptyGroupsSpanReplacement.set(false),
  defun("buffer-has-markers-at", [anything], (place) => {
    if (!isFixnum(place)) unsupported("buffer-has-markers-at with anything but a fixnum");
    const { markers, size } = currentBuffer();
    const wanted = clamp(Number(place), 1, size + 1);
    return bool([...markers].some((marker) => marker.position === wanted));
  }),
];
