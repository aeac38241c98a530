/** (elisp) String Search, Regexp Search, POSIX Regexps */
import { currentBuffer } from "../buffers/buffer-list";
import { setPoint } from "../buffers/point";
import {
  anythingOrNil,
  bool,
  concatStrings,
  defsynonym,
  defun,
  defunmodelled,
  error,
  findMatch,
  FIRST_RAW_BYTE,
  fixnum,
  flag,
  isLowercase,
  isSet,
  isUppercase,
  multibyteChars,
  NIL,
  optional,
  position,
  setMatchData,
  signal,
  str,
  string,
  T,
  unsupported,
  type Bounds,
  type Definition,
  type LispString,
  type Search,
  type Value,
} from "../lisp/kernel";

type Style = Pick<Search, "literal" | "longest">;

/** Emacs takes a high byte of such a buffer now for a raw byte, now for a Latin-1 character. */
function checkBytePattern(pattern: LispString): void {
  const high = multibyteChars(pattern).filter((char) => char > 127);
  if (high.some((char) => char < FIRST_RAW_BYTE)) {
    unsupported("searching a unibyte buffer for characters that are no bytes");
  }
  const hasCase = (char: number): boolean => isLowercase(char & 0xff) || isUppercase(char & 0xff);
  if (isSet("case-fold-search") && high.some(hasCase))
    unsupported("folding the case of bytes in a unibyte buffer");
}

function findInBuffer(pattern: LispString, search: Search): Bounds | undefined {
  const buffer = currentBuffer();
  const { pointMin: start, pointMax: end, point } = buffer;
  if (!buffer.text.multibyte) checkBytePattern(pattern);
  return findMatch(
    pattern,
    { start, end, point, charAt: (at) => buffer.multibyteCharAt(at) },
    search,
  );
}

function found(bounds: Bounds | undefined): Bounds | undefined {
  if (bounds) setMatchData(bounds, currentBuffer());
  return bounds;
}

function searchLimit(bound: number | undefined, count: number): number {
  const buffer = currentBuffer();
  if (bound === undefined) return count > 0 ? buffer.pointMax : buffer.pointMin;
  if (count > 0 ? bound < buffer.point : bound > buffer.point) {
    error("Invalid search bound (wrong side of point)");
  }
  return buffer.clip(bound);
}

/** Where point belongs after so many matches: backward for a negative count. */
function repeatSearch(
  pattern: LispString,
  count: number,
  to: number,
  style: Style,
): number | undefined {
  let from = currentBuffer().point;
  if (count === 0) found([from, from]);
  for (let done = 0; done < Math.abs(count); done++) {
    const bounds = found(
      findInBuffer(pattern, {
        from,
        to,
        limit: Math.max(from, to),
        literal: style.literal,
        longest: style.longest,
      }),
    );
    if (!bounds) return undefined;
    const next = bounds[count > 0 ? 1 : 0];
    if (next === from) break;
    from = next;
  }
  return from;
}

function searchCommand(name: string, direction: number, style: Style): Definition {
  const search = (
    pattern: LispString,
    bound: number | undefined,
    onFailure: Value,
    times = 1,
  ): Value => {
    const count = times * direction;
    const limit = searchLimit(bound, count);
    const end = repeatSearch(pattern, count, limit, style);
    if (end === undefined && onFailure === NIL) signal("search-failed", pattern);
    if (end !== undefined || onFailure !== T) setPoint(end ?? limit);
    return end ?? NIL;
  };
  return defun(name, [string, optional(position), anythingOrNil, optional(fixnum)], search);
}

const searchCommands = (prefix: string, style: Style): Definition[] => [
  searchCommand(`${prefix}search-forward`, 1, style),
  searchCommand(`${prefix}search-backward`, -1, style),
];

const lookingAt =
  (style: Style) =>
  (pattern: LispString, keepMatchData = false): Value => {
    const { point } = currentBuffer();
    const bounds = findInBuffer(pattern, { from: point, to: point, longest: style.longest });
    return bool((keepMatchData ? bounds : found(bounds)) !== undefined);
  };

function lookingBack(pattern: LispString, bound: number | undefined, greedy: boolean): Value {
  const { point, pointMin } = currentBuffer();
  const anchored = concatStrings([str("\\(?:"), pattern, str("\\)\\=")]);
  const matchFrom = (from: number, to: number): Bounds | undefined =>
    found(findInBuffer(anchored, { from, to, limit: point }));
  const bounds = matchFrom(point, searchLimit(bound, -1));
  let start = bounds?.[0] ?? pointMin;
  while (greedy && start > pointMin && matchFrom(start - 1, start - 1)) start--;
  return bool(bounds !== undefined);
}

export const lookingAtWithoutInhibitModify = [
  defun("looking-at", [string], lookingAt({})),
  defun("posix-looking-at", [string], lookingAt({ longest: true })),
];

export const bufferSearch: Definition[] = [
  defunmodelled("search-spaces-regexp"),
  defunmodelled("inhibit-changing-match-data"),
  ...searchCommands("", { literal: true }),
  ...searchCommands("re-", {}),
  ...searchCommands("posix-", { longest: true }),
  defsynonym("search-forward-regexp", "re-search-forward"),
  defsynonym("search-backward-regexp", "re-search-backward"),
  defun("looking-at", [string, flag], lookingAt({})),
  defun("posix-looking-at", [string, flag], lookingAt({ longest: true })),
  defun("looking-at-p", [string], (pattern) => lookingAt({})(pattern, true)),
  defun("looking-back", [string, optional(position), flag], lookingBack),
];
