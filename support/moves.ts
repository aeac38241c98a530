/** The table of moves and renames, by which the ids and paths of earlier releases keep their meaning. */
import { readFileSync } from "node:fs";
import { packagePath } from "./package-root";

export const MOVES_PATH = packagePath("features", "moves.txt");

/** A place is the start of an id, up to a slash: a folder, a file, a scenario or one of its rows. */
export const isWithin = (id: string, place: string): boolean =>
  id === place || id.startsWith(`${place}/`);

/** The id itself first. */
export const placesAround = (id: string): string[] =>
  id.split("/").map((_, index, parts) => parts.slice(0, parts.length - index).join("/"));

export class Moves {
  private readonly table = new Map<string, string[]>();

  constructor(text: string) {
    for (const line of text.split("\n")) {
      const [old, ...heirs] = line.trim().split(/\s+/);
      if (old && !old.startsWith("#"))
        this.table.set(old, [...(this.table.get(old) ?? []), ...heirs]);
    }
  }

  /** What an id names among those that exist: itself, or whatever took its place, or nothing. */
  successors(
    id: string,
    exists: (id: string) => boolean,
    followed: readonly string[] = [],
  ): string[] {
    if (exists(id)) return [id];
    for (const place of placesAround(id).filter((each) => !followed.includes(each))) {
      const found = (this.table.get(place) ?? []).flatMap((heir) =>
        this.successors(heir + id.slice(place.length), exists, [...followed, place]),
      );
      if (found.length > 0) return [...new Set(found)];
    }
    return [];
  }

  /** The places elsewhere to which anything of this place has gone, at once or step by step. */
  destinations(place: string, followed: readonly string[] = []): string[] {
    const found = [...this.table]
      .filter(([old]) => (isWithin(old, place) || isWithin(place, old)) && !followed.includes(old))
      .flatMap(([old, heirs]) =>
        heirs
          .map((heir) => heir + place.slice(old.length))
          .filter((heir) => !isWithin(heir, place))
          .flatMap((heir) => [heir, ...this.destinations(heir, [...followed, old])]),
      );
    return [...new Set(found)];
  }
}

let bundled: Moves | undefined;

export const bundledMoves = (): Moves => (bundled ??= new Moves(readFileSync(MOVES_PATH, "utf8")));
