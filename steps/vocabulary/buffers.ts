import { LEFT_OPEN } from "../../runner/case";
import { lispString } from "../../support/lisp-text";
import { holds, returns, StepMistake, type Step } from "./step";

export const WHOLE_BUFFER = "(save-restriction (widen) (buffer-string))";

export const buffers: Step[] = [
  {
    sentence: "a buffer containing {text}",
    meaning: "Inserts the text into the current buffer, which leaves point at its end.",
    example: 'Given a buffer containing "abc"\nThen point is at 4',
    arrange: (text) => `(insert ${text})`,
  },
  {
    sentence: "a buffer containing:",
    block: "text",
    meaning: "The same for several lines.",
    example: 'Given a buffer containing:\n  """\n  a\n  b\n  """\nThen `(buffer-size)` returns `3`',
    arrange: (text) => `(insert ${text})`,
  },
  {
    sentence: "a buffer {name} containing {text}",
    meaning: "Makes another buffer of this name, held in the variable of this name.",
    example: 'Given a buffer `other` containing "xy"\nThen `(buffer-size other)` returns `2`',
    arrange: (name, text) =>
      `(save-current-buffer (set-buffer (setq ${name} (get-buffer-create ${lispString(name)}))) (insert ${text}))`,
  },
  {
    sentence: "the buffer contains {text}",
    meaning: "The whole text of the current buffer, whatever the narrowing.",
    example: 'When I evaluate `(insert "a")`\nThen the buffer contains "a"',
    check: (text) => returns(WHOLE_BUFFER, text),
  },
  {
    sentence: "the buffer contains:",
    block: "text",
    meaning: "The same for several lines.",
    example:
      'When I evaluate `(insert "a\\nb")`\nThen the buffer contains:\n  """\n  a\n  b\n  """',
    check: (text) => returns(WHOLE_BUFFER, text),
  },
  {
    sentence: "point is at {int}",
    meaning: "Moves point, or checks it.",
    example: 'Given a buffer containing "abc"\nAnd point is at 2\nThen `(char-after)` returns `?b`',
    arrange: (position) => `(goto-char ${position})`,
    check: (position) => returns("(point)", position),
  },
  {
    sentence: "the mark is at {int}",
    meaning: "Moves the mark's marker without activating it, or checks it.",
    example: 'Given a buffer containing "abc"\nAnd the mark is at 2\nThen `(mark t)` returns `2`',
    arrange: (position) => `(set-marker (mark-marker) ${position})`,
    check: (position) => returns("(marker-position (mark-marker))", position),
  },
  {
    sentence: "the mark is active",
    meaning: "Sets `mark-active`, or checks it.",
    example: "When I evaluate `(set-mark 1)`\nThen the mark is active",
    arrange: () => "(setq mark-active t)",
    check: () => holds("mark-active"),
  },
  {
    sentence: "the mark is inactive",
    meaning: "Clears `mark-active`, or checks it.",
    example: "Given the mark is at 1\nThen the mark is inactive",
    arrange: () => "(setq mark-active nil)",
    check: () => returns("mark-active", "nil"),
  },
  {
    sentence: "the buffer is narrowed from {int} to {int}",
    meaning: "Narrows, or checks the accessible part.",
    example:
      'Given a buffer containing "abcd"\nAnd the buffer is narrowed from 2 to 4\nThen `(buffer-string)` returns `"bc"`',
    arrange: (start, end) => `(narrow-to-region ${start} ${end})`,
    check: (start, end) => {
      if ((start === LEFT_OPEN) !== (end === LEFT_OPEN))
        throw new StepMistake("leave both ends open, or neither");
      return returns(
        "(list (point-min) (point-max))",
        start === LEFT_OPEN ? start : `(${start} ${end})`,
      );
    },
  },
];
