import { returns, type Step } from "./step";

/** Goes in front of every scenario that mentions `note` or `notes`. */
export const NOTE_DEFINITION = `(progn
  (setq notes nil)
  (fset 'note (function (lambda (item) (setq notes (append notes (list item))) item))))`;

export const mentionsNotes = (form: string): boolean =>
  /(?<![^\s('`,[])notes?(?![^\s)\]])/.test(form);

const watch = (hook: string): string =>
  `(add-hook '${hook} (lambda (&rest _) (note '${hook}) nil))`;

export const notes: Step[] = [
  {
    sentence: "the hook {name} is watched",
    meaning: "Adds a function to the hook that notes the hook's name.",
    example:
      "Given the hook `my-hook` is watched\nWhen I evaluate `(run-hooks 'my-hook)`\nThen the notes are `(my-hook)`",
    arrange: watch,
  },
  {
    sentence: "the hooks {names} are watched",
    meaning: "The same for several hooks.",
    example:
      "Given the hooks `a-hook b-hook` are watched\nWhen I evaluate `(run-hooks 'b-hook)`\nThen the notes are `(b-hook)`",
    arrange: (hooks) => `(progn ${hooks.trim().split(/\s+/).map(watch).join("\n  ")})`,
  },
  {
    sentence: "the notes are {datum}",
    meaning: "What `(note X)` was given, oldest first.",
    example: "When I evaluate `(mapc #'note '(1 2))`\nThen the notes are `(1 2)`",
    check: (datum) => returns("notes", datum),
  },
  {
    sentence: "nothing was noted",
    meaning: "There are no notes.",
    example: "Given the hook `my-hook` is watched\nThen nothing was noted",
    check: () => returns("notes", "nil"),
  },
  {
    sentence: "the hooks ran in this order:",
    block: "table",
    meaning: "The notes, one to a row.",
    example:
      "Given the hooks `a-hook b-hook` are watched\nWhen I evaluate `(run-hooks 'b-hook 'a-hook)`\nThen the hooks ran in this order:\n  | b-hook |\n  | a-hook |",
    check: (list) => returns("notes", list),
  },
];
