/** (elisp) Declare Form */
import {
  car,
  cdr,
  Cons,
  cons,
  form,
  intern,
  isLambdaForm,
  LispSymbol,
  listFrom,
  NIL,
  policy,
  quote,
  sym,
  symbol,
  toArray,
  type Value,
} from "../lisp/kernel";

export interface Subject {
  name: Value;
  parameters: Value;
  isMacro: boolean;
}

type Declaration = (args: Value[], subject: Subject) => Value;

const put = (name: Value, property: string, value: Value): Value =>
  form`(function-put ${quote(name)} ${quote(sym(property))} ${value})`;

const storedAs =
  (property: string): Declaration =>
  ([value = NIL], { name }) =>
    put(name, property, quote(value));

/** The declared `lambda` gets the parameters of the definition after its own. */
const widened = (lambda: Value, parameters: Value): Value =>
  cons(listFrom(toArray(car(cdr(lambda))), parameters), cdr(cdr(lambda)));

function compilerMacro([expander]: Value[], { name, parameters }: Subject): Value {
  if (!isLambdaForm(expander)) return put(name, "compiler-macro", quote(expander));
  const own = intern(`${symbol(name).name}--anon-cmacro`);
  return form`(progn ${put(name, "compiler-macro", quote(own))} (defun ${own} . ${widened(expander, parameters)}))`;
}

function interactiveArguments(specifications: Value[], { name, parameters }: Subject): Value {
  const names = toArray(parameters).filter((item) => !symbol(item).name.startsWith("&"));
  const entries = specifications.map((item) => cons(names.indexOf(car(item)), car(cdr(item))));
  return put(name, "interactive-args", quote(listFrom(entries)));
}

const FOR_FUNCTIONS: Record<string, Declaration | undefined> = {
  indent: storedAs("lisp-indent-function"),
  "doc-string": storedAs("doc-string-elt"),
  "interactive-only": storedAs("interactive-only"),
  pure: storedAs("pure"),
  "side-effect-free": storedAs("side-effect-free"),
  "important-return-value": storedAs("important-return-value"),
  speed: storedAs("speed"),
  safety: storedAs("safety"),
  ftype: storedAs("function-type"),
  completion: ([test], { name }) => put(name, "completion-predicate", form`#'${test}`),
  modes: (modes, { name }) => put(name, "command-modes", quote(listFrom(modes))),
  "interactive-args": interactiveArguments,
  obsolete: ([successor = NIL, when = NIL], { name }) =>
    form`(make-obsolete ${quote(name)} ${quote(successor)} ${when})`,
  "advertised-calling-convention": (args, { name }) =>
    form`(set-advertised-calling-convention ${[name, ...args].map(quote)})`,
  "compiler-macro": compilerMacro,
  "gv-expander": ([expander], { name, parameters }) =>
    put(
      name,
      "gv-expander",
      expander instanceof Cons
        ? form`(lambda . ${widened(expander, parameters)})`
        : quote(expander),
    ),
  "gv-setter": ([setter, ...fixReturn], { name, parameters }) =>
    setter instanceof Cons
      ? form`(gv-define-setter ${name} . ${widened(setter, parameters)})`
      : form`(gv-define-simple-setter ${name} ${setter} ${fixReturn})`,
};

const FOR_MACROS: Record<string, Declaration | undefined> = {
  ...FOR_FUNCTIONS,
  debug: storedAs("edebug-form-spec"),
  "no-font-lock-keyword": storedAs("no-font-lock-keyword"),
};

export const unknownDeclarations = policy<readonly string[]>([]);

/** The form that carries out one element of `declare`. An unknown one is passed over. */
export function declarationForms(item: Value, subject: Subject): Value[] {
  const property = car(item);
  if (!(property instanceof LispSymbol) || unknownDeclarations().includes(property.name)) return [];
  const declaration = (subject.isMacro ? FOR_MACROS : FOR_FUNCTIONS)[property.name];
  return declaration ? [declaration(toArray(cdr(item)), subject)] : [];
}
