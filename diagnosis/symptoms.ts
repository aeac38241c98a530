/** What went wrong, without the data that differs from one scenario to the next. */
import { errorName } from "../support/lisp-data";
import { abbreviate } from "../support/text";

const LONGEST_SYMPTOM = 100;

const withoutData = (text: string): string =>
  abbreviate(text.replace(/0x[\da-f]+|\b\d+\b/g, "N").trim(), LONGEST_SYMPTOM);

export function signalSymptom(signal: string): string {
  const name = errorName(signal) ?? "what is no error object";
  const [, first = ""] = /^\(\S+ ("(?:[^"\\]|\\.)*"|[^\s()"]+)/.exec(signal) ?? [];
  if (/^(?:wrong-type-argument|void-\w+|model-unsupported)$/.test(name)) {
    return `signals ${name} ${withoutData(first)}`.trimEnd();
  }
  if (!/^(?:user-)?error$/.test(name) || !first.startsWith('"')) return `signals ${name}`;
  // The data of a message comes after its last colon, or between quotation marks.
  const wording = first
    .slice(1, -1)
    .replace(/: [^:]*$/, "")
    .replace(/(?:\\"|[`‘]).*/s, "…");
  return `signals ${name} "${withoutData(wording)}"`;
}

export function crashSymptom(message: string): string {
  const [ending, ...output] = message.split("\n");
  const telling = output.find((line) => /error|panic|fatal|wrong|unbound|invalid/i.test(line));
  const words = telling?.replace(/(?<=: .*): [^:]*$/, "");
  return `crashes: ${words ? withoutData(words) : ending.replace(/; its last output.*/, "")}`;
}
