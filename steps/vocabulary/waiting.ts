import { failing, type Step } from "./step";

const SECONDS = 5;
const PAUSE = 0.01;

/** The form goes in as a function, so that it cannot see the count. */
const until = (form: string): string => `(funcall
 (lambda (conformance--test conformance--tries)
   (while (not (funcall conformance--test))
     (if (= conformance--tries 0) ${failing(`waited in vain for ${SECONDS} seconds`)})
     (setq conformance--tries (1- conformance--tries))
     (accept-process-output nil ${PAUSE})))
 (lambda () ${form}) ${SECONDS / PAUSE})`;

export const waiting: Step[] = [
  {
    sentence: "I wait until {form}",
    meaning: `Lets timers, processes and the window system work until the form is non-nil, and fails after ${SECONDS} seconds.`,
    example:
      "Given `rung` is `nil`\nWhen I evaluate `(run-at-time 0.05 nil (lambda () (setq rung t)))`\nAnd I wait until `rung`\nThen `rung` returns `t`",
    arrange: until,
  },
];
