/** Buffer-local and default values crossed with `let`, aliases, watchers and advice. */
import fc from "fast-check";
import type { Area, Forms } from "../../area";
import { anyOf, between, lisp, type Lisp } from "../../generators";

const variable = anyOf("my-a", "my-a", "my-b", "my-auto", "my-alias");
const buffer = anyOf("one", "two");
const value = between(1, 9);

const change = fc.oneof(
  lisp`(${anyOf("setq", "setq", "setq-default", "setq-local", "defvar")} ${variable} ${value})`,
  lisp`(${anyOf("make-local-variable", "kill-local-variable", "makunbound", "make-variable-buffer-local")} '${variable})`,
  lisp`(set-default-toplevel-value '${variable} ${value})`,
  lisp`(progn (set-buffer ${buffer}) nil)`,
);

const question = fc.oneof(
  lisp`(${anyOf("symbol-value", "default-value", "default-toplevel-value", "boundp", "default-boundp")} '${variable})`,
  lisp`(${anyOf("buffer-local-value", "local-variable-p", "local-variable-if-set-p")} '${variable} ${buffer})`,
);

const several = (part: Lisp): Lisp =>
  fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(" "));
const binding = (inner: Lisp): Lisp =>
  lisp`(let ((${variable} ${value})) (list ${several(inner)} (snapshot)))`;
const simple = fc.oneof(change, change, question);

const variableStep = fc.oneof(
  simple,
  binding(simple),
  binding(fc.oneof(simple, binding(simple))),
  lisp`(${anyOf("add", "add", "remove")}-variable-watcher '${variable} 'watch)`,
);

const how = anyOf(
  ":before",
  ":after",
  ":override",
  ":before-while",
  ":before-until",
  ":after-while",
  ":after-until",
  ":filter-args",
  ":filter-return",
);
const piece = anyOf("'says-yes", "'says-no", "'list");
const properties = anyOf(
  "nil",
  "nil",
  "'((name . n))",
  "'((depth . 5))",
  "'((depth . -5) (name . m))",
);
const key = fc.oneof(piece, anyOf("'n", "'m"));
const place = anyOf("my-function", "(local 'my-function)");
const adding = lisp`(advice-add 'my-f ${how} ${piece} ${properties})`;

const adviceStep = fc.oneof(
  { weight: 3, arbitrary: adding },
  lisp`(advice-remove 'my-f ${key})`,
  lisp`(null (advice-member-p ${key} 'my-f))`,
  lisp`(null (add-function ${how} ${place} ${piece} ${properties}))`,
  lisp`(null (remove-function ${place} ${key}))`,
  lisp`(${anyOf("defalias", "fset")} 'my-f ${anyOf("'vector", "'says-yes")})`,
  anyOf("(my-f 1)", "(funcall my-function 1)", "(fmakunbound 'my-f)"),
);

const steps = (step: Lisp): fc.Arbitrary<Forms> => fc.array(step, { minLength: 2, maxLength: 10 });

export const variables: Area = {
  name: "variables",
  names:
    `make-local-variable make-variable-buffer-local kill-local-variable setq-default default-value
    default-toplevel-value set-default-toplevel-value defvaralias add-variable-watcher advice-add
    advice-remove add-function remove-function`.split(/\s+/),
  setup: [
    `(progn (defvar notes nil) (defvar my-a 0) (defvar my-b 0) (defvar-local my-auto 0) (defvaralias 'my-alias 'my-b)
       (setq one (get-buffer-create "one") two (get-buffer-create "two"))
       (set-buffer one)
       (defun watch (name value how where) (push (list name value how (and where (buffer-name where))) notes))
       (defun own-values (buffer)
         (with-current-buffer buffer
           (mapcar (lambda (name) (list (local-variable-p name) (if (boundp name) (symbol-value name) 'void)))
                   '(my-a my-b my-auto))))
       (defun snapshot () (list (own-values one) (own-values two)))
       (defun says-yes (&rest args) (push (cons 'yes args) notes) args)
       (defun says-no (&rest args) (push (cons 'no args) notes) nil)
       (defun my-f (&rest args) (push (cons 'f args) notes) args)
       (defvar my-function 'vector))`,
  ],
  program: fc.oneof(steps(variableStep), steps(variableStep), steps(adviceStep)),
  finalState: [
    "(list (snapshot) notes (local-variable-p 'my-function))",
    "(let (all) (advice-mapc (lambda (&rest piece) (push piece all)) 'my-f) all)",
  ],
  invariants: [
    {
      name: "a let that only switches buffers leaves every value as it was",
      program: fc
        .tuple(steps(change), lisp`(let ((${variable} ${value})) (set-buffer ${buffer}) nil)`)
        .map(([earlier, bound]) => [
          ...earlier,
          "(setq before (snapshot))",
          bound,
          "(equal before (snapshot))",
        ]),
    },
    {
      name: "removing every piece of advice gives the original function back",
      program: steps(adding).map((additions) => [
        "(progn (setq before (symbol-function 'my-f)) nil)",
        ...additions,
        "(advice-mapc (lambda (piece _) (advice-remove 'my-f piece)) 'my-f)",
        "(eq before (symbol-function 'my-f))",
      ]),
    },
  ],
};
