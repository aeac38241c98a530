import { failing, returns, type Step } from "./step";

/** A misspelt mode must not count as one that is off. */
const stateOf = (mode: string): string => `(cond
 ((not (fboundp '${mode})) ${failing("there is no such mode")})
 ((or (eq major-mode '${mode}) (and (boundp '${mode}) ${mode})
      (and (boundp 'local-minor-modes) (memq '${mode} local-minor-modes)))
  'on)
 (t 'off))`;

const DEFINE = 'Given I evaluate `(define-minor-mode tidy-mode "Tidy.")`';

export const modes: Step[] = [
  {
    sentence: "I turn on {name}",
    meaning: "Calls a major or a minor mode's function with no argument.",
    example: "When I turn on `text-mode`\nThen `major-mode` returns `text-mode`",
    arrange: (mode) => `(${mode})`,
  },
  {
    sentence: "I turn off {name}",
    meaning: "Calls a minor mode's function with -1.",
    example: `${DEFINE}\nAnd I turn on \`tidy-mode\`\nWhen I turn off \`tidy-mode\`\nThen \`tidy-mode\` is off`,
    arrange: (mode) => `(${mode} -1)`,
  },
  {
    sentence: "{name} is on",
    meaning: "Turns the mode on, or checks that it is the major mode or an enabled minor mode.",
    example: `${DEFINE}\nAnd \`tidy-mode\` is on\nThen \`tidy-mode\` is on`,
    arrange: (mode) => `(${mode})`,
    check: (mode) => returns(stateOf(mode), "on"),
  },
  {
    sentence: "{name} is off",
    meaning: "Turns a minor mode off, or checks that the mode exists and is not on.",
    example: "Given `text-mode` is on\nThen `fundamental-mode` is off",
    arrange: (mode) => `(${mode} -1)`,
    check: (mode) => returns(stateOf(mode), "off"),
  },
];
