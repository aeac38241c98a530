/** Scenarios use a few characters; these hold texts of many chunks to plain arrays. */
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { BufferText } from "../model/buffers/storage/text";
import type { TextProperties } from "../model/lisp/kernel";

const length = fc.oneof(fc.nat(3), fc.nat(3000));
const edits = fc.array(
  fc.record({
    where: fc.nat(),
    deleted: length,
    inserted: length,
    char: fc.constantFrom(10, 97, 0x20ac, 0x10ffff),
    pushesAll: fc.boolean(),
  }),
  { minLength: 20, maxLength: 40 },
);

const sizeInBytes = (chars: number[]) => Buffer.byteLength(String.fromCodePoint(...chars));

test("characters, byte and line counts, properties and markers follow any edits", () => {
  const property = fc.property(edits, (steps) => {
    const text = new BufferText<number>();
    let chars: number[] = [];
    let plists: TextProperties[] = [];
    const markers = [];
    for (const [step, { where, deleted, inserted, char, pushesAll }] of steps.entries()) {
      const start = 1 + (where % (chars.length + 1));
      const end = Math.min(start + deleted, chars.length + 1);
      const added = Array.from({ length: inserted }, (_, at) => (at % 2 ? char : at % 128));
      const plist = step % 3 ? [step, step] : [];
      text.replaceChars(start, end, added);
      text.properties.replace(start, end, inserted ? [{ start: 0, end: inserted, plist }] : []);
      text.relocateMarkers({ start, end, length: inserted, pushesAll });
      chars = chars.toSpliced(start - 1, end - start, ...added);
      plists = plists.toSpliced(start - 1, end - start, ...added.map(() => plist));
      for (const marker of markers) {
        const stays = start === end && marker.at === start && !marker.advances && !pushesAll;
        if (marker.at < end || stays) marker.at = Math.min(marker.at, start);
        else marker.at += inserted - (end - start);
      }
      for (const [advances, at] of [
        [true, start],
        [false, start + inserted],
      ] as const) {
        const places = advances ? text.advancingMarkers : text.stayingMarkers;
        markers.push({ advances, at, places, place: places.add(step, at) });
      }
      for (const { places, place } of markers.splice(where % 50, 1)) places.remove(place);

      const probe = 1 + ((where >> 4) % (chars.length + 1));
      const before = chars.slice(0, probe - 1);
      assert.equal(text.positionOfByte(sizeInBytes(before)), probe);
      assert.equal(text.bytesBefore(probe), sizeInBytes(before));
      assert.equal(text.newlinesBetween(1, probe), before.filter((code) => code === 10).length);
      assert.equal(
        text.properties.hasAny,
        plists.some((each) => each.length > 0),
      );
      for (const { places, place, at } of markers) assert.equal(places.positionOf(place), at);
    }
    assert.deepEqual(text.chars.slice(1, chars.length + 1), chars);
    assert.ok(plists.every((plist, index) => text.properties.at(index + 1) === plist));
    assert.equal(
      text.properties.within(1, chars.length + 1).length,
      plists.filter((plist, index) => plist !== plists[index - 1]).length,
    );
    assert.equal(text.markersBetween().length, markers.length);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
