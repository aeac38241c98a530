/** (elisp) Replacing Match */
import {
  concatStrings,
  error,
  groupBounds,
  isLowercase,
  isUppercase,
  isWordChar,
  matchData,
  signal,
  sliceString,
  str,
  textOf,
  type LispString,
} from "../lisp/kernel";
import { convertCase, type CaseConversion } from "../strings/case-conversion";

export interface Replacement {
  template: LispString;
  fixedCase: boolean;
  literal: boolean;
  group: number;
}

/** The text that was searched. */
export interface Searched {
  start: number;
  end: number;
  slice(start: number, end: number): LispString;
}

const BACKSLASH = 92;

/** How to convert a replacement so that it imitates the text it replaces. */
function casePattern({ chars }: LispString): CaseConversion | undefined {
  if (!chars.some(isUppercase)) return undefined;
  const inWord = (index: number): boolean => index > 0 && isWordChar(chars[index - 1]);
  const isCased = (char: number): boolean => isLowercase(char) || isUppercase(char);
  const hasLongWord = chars.some((char, index) => inWord(index) && isCased(char));
  if (hasLongWord && !chars.some(isLowercase)) return "upcase";
  const initials = chars.filter((_, index) => !inWord(index));
  if (!initials.every(isUppercase)) return undefined;
  return hasLongWord ? "upcase-initials" : "upcase";
}

function substitute({ template, group }: Replacement, searched: Searched): LispString {
  const parts: LispString[] = [];
  let start = 0;
  for (let at; (at = template.chars.indexOf(BACKSLASH, start)) >= 0; start = at + 2) {
    parts.push(sliceString(template, start, at));
    const escape = textOf(template.chars.slice(at + 1, at + 2));
    if (/[&\d]/.test(escape)) {
      const bounds = groupBounds(escape === "&" ? group : Number(escape));
      if (bounds) parts.push(searched.slice(...bounds));
    } else if (escape === "\\") parts.push(sliceString(template, at, at + 1));
    else if (escape === "?") parts.push(str("\\?"));
    else error("Invalid use of ‘\\’ in replacement text");
  }
  return concatStrings([...parts, sliceString(template, start)]);
}

/** Checks the match data against the text, and works out what replaces which part of it. */
export function planReplacement(
  replacement: Replacement,
  searched: Searched,
): { start: number; end: number; given: LispString; text: LispString } {
  const { template, fixedCase, literal, group } = replacement;
  if (matchData().bounds.length === 0) error("‘replace-match’ called before any match found");
  const [start, end] =
    groupBounds(group) ?? signal("error", str("replace-match subexpression does not exist"), group);
  if (start < searched.start || end > searched.end) signal("args-out-of-range", start, end);
  const given =
    literal || !template.chars.includes(BACKSLASH) ? template : substitute(replacement, searched);
  const conversion = fixedCase ? undefined : casePattern(searched.slice(start, end));
  return { start, end, given, text: conversion ? convertCase(given, conversion) : given };
}

export function replaceInString(replacement: Replacement, whole: LispString): LispString {
  const slice = (from: number, to?: number): LispString => sliceString(whole, from, to);
  const searched = { start: 0, end: whole.chars.length, slice };
  const { start, end, text } = planReplacement(replacement, searched);
  return concatStrings([slice(0, start), text, slice(end)]);
}
