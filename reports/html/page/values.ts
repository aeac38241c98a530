/** Values and Lisp, as they are shown. */
import { diffArrays } from "diff";
import { element, type Child } from "./dom";

const LONG_VALUE = 40;
/** Beyond this, two values are simply different. */
const MOST_EDITS = 200;

const tokensOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+|\\.|[^]/gu) ?? [];

/** The lines of a string stand under one another. */
const inLines = (text: string): string =>
  text.replace(/\\./g, (escape) => (escape === "\\n" ? "\\n\n" : escape));

/** Both values in one text, where they are too long for the eye to find the difference. */
export function difference(expected: string, actual: string): Child {
  if (Math.min(expected.length, actual.length) < LONG_VALUE) return undefined;
  const [before, after] = [expected, actual].map((text) => tokensOf(text.replaceAll("\n", "\\n")));
  const parts = diffArrays(before, after, { maxEditLength: MOST_EDITS }) ?? [];
  const common = parts.filter((part) => !part.added && !part.removed).flatMap((part) => part.value);
  if (common.length * 3 < Math.min(before.length, after.length)) return undefined;
  return parts.map(({ added, removed, value }) => {
    const text = inLines(value.join(""));
    return added ? element("ins", {}, text) : removed ? element("del", {}, text) : text;
  });
}

/** Where the browser keeps the clipboard from the page, the text is left selected. */
export function copyButton(text: string, shown: HTMLElement): HTMLElement {
  const result = element("output", {});
  const onclick = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      result.value = "Copied";
    } catch {
      getSelection()?.selectAllChildren(shown);
      result.value = document.execCommand("copy") ? "Copied" : "Selected: copy it with your keys";
    }
  };
  return element("span", { className: "copy" }, element("button", { onclick }, "Copy"), result);
}

/** Prose in which Lisp stands between backquotes. */
export const withCode = (text: string): Child =>
  text
    .split(/(`` .+? ``|`[^`]+`)/s)
    .map((part, at) => (at % 2 ? element("code", {}, part.replace(/^`` | ``$|^`|`$/g, "")) : part));
