/** Steps that find their place by the text, and not by a number. */
import { LEFT_OPEN, OPEN_TEXT } from "../../runner/case";
import { WHOLE_BUFFER } from "./buffers";
import { failing, returns, StepMistake, type Claim, type Step } from "./step";

/** These texts are no expected values, so `record` must not take a question mark for a gap. */
const literally = (text: string): string =>
  text === LEFT_OPEN || text === OPEN_TEXT ? '"\\?"' : text;

function sought(text: string): string {
  if (text === '""') throw new StepMistake("an empty text is found everywhere");
  return literally(text);
}

const search = (text: string): string =>
  `(let ((case-fold-search nil)) (goto-char (point-min)) (search-forward ${sought(text)} nil t))`;

const goTo = (text: string, then: string): string =>
  `(if ${search(text)} ${then} ${failing("the buffer does not include that text")})`;

const isIncluded = (text: string): string =>
  `(save-excursion (save-restriction (widen) (save-match-data ${search(text)})))`;

const includes = (text: string): Claim =>
  returns(`(if ${isIncluded(text)} 'included (list 'absent-from ${WHOLE_BUFFER}))`, "included");

const excludes = (text: string): Claim =>
  returns(`(if ${isIncluded(text)} (list 'included-in ${WHOLE_BUFFER}) 'absent)`, "absent");

const regionContains = (text: string): Claim =>
  returns(
    "(if (and mark-active (mark t)) (buffer-substring (point) (mark t)) 'no-active-region)",
    text,
  );

export const text: Step[] = [
  {
    sentence: "the buffer includes {text}",
    meaning: "The text is somewhere in the buffer, in this case, whatever the narrowing.",
    example: 'Given a buffer containing "one two"\nThen the buffer includes "e t"',
    check: includes,
  },
  {
    sentence: "the buffer includes:",
    block: "text",
    meaning: "The same for several lines.",
    example:
      'Given a buffer containing "a\\nb\\nc"\nThen the buffer includes:\n  """\n  b\n  c\n  """',
    check: includes,
  },
  {
    sentence: "the buffer does not include {text}",
    meaning: "The text is nowhere in the buffer, in this case.",
    example: 'Given a buffer containing "one"\nThen the buffer does not include "One"',
    check: excludes,
  },
  {
    sentence: "the buffer does not include:",
    block: "text",
    meaning: "The same for several lines.",
    example:
      'Given a buffer containing "a b"\nThen the buffer does not include:\n  """\n  a\n  b\n  """',
    check: excludes,
  },
  {
    sentence: "point is before {text}",
    meaning: "Moves point to where the text first begins, or checks that the text follows point.",
    example:
      'Given a buffer containing "one two"\nAnd point is before "two"\nThen point is at 5\nAnd point is before "tw"',
    arrange: (text) => goTo(text, "(goto-char (match-beginning 0))"),
    check: (text) =>
      returns(
        `(buffer-substring (point) (min (point-max) (+ (point) (length ${text}))))`,
        sought(text),
      ),
  },
  {
    sentence: "point is after {text}",
    meaning: "Moves point to where the text first ends, or checks that the text precedes point.",
    example:
      'Given a buffer containing "one two"\nAnd point is after "one"\nThen point is at 4\nAnd point is after "ne"',
    arrange: (text) => goTo(text, "(point)"),
    check: (text) =>
      returns(
        `(buffer-substring (max (point-min) (- (point) (length ${text}))) (point))`,
        sought(text),
      ),
  },
  {
    sentence: "I select {text}",
    meaning:
      "Makes the first occurrence of the text the active region, with point at its end. Transient Mark mode is on until the mark is deactivated.",
    example:
      'Given a buffer containing "one two"\nWhen I select "ne"\nThen `(list (mark) (point) (use-region-p))` returns `(2 4 t)`',
    arrange: (text) => goTo(text, "(progn (set-mark (match-beginning 0)) (activate-mark))"),
  },
  {
    sentence: "the region contains {text}",
    meaning: "The mark is active, and this is the whole text between it and point.",
    example:
      'Given a buffer containing "one two"\nWhen I press "C-SPC C-b C-b"\nThen the region contains "wo"',
    check: regionContains,
  },
  {
    sentence: "the region contains:",
    block: "text",
    meaning: "The same for several lines.",
    example:
      'Given a buffer containing "a\\nb"\nWhen I evaluate `(set-mark 1)`\nThen the region contains:\n  """\n  a\n  b\n  """',
    check: regionContains,
  },
];
