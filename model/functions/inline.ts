/** (elisp) Inline Functions: one body yields both a function and its compiler macro. */
import { body } from "../control/control";
import { macroexpandAll } from "../lisp/code-walker";
import {
  anything,
  apply,
  toArray,
  car,
  cdr,
  Cons,
  cons,
  defmacro,
  error,
  form,
  intern,
  library,
  LispString,
  LispSymbol,
  list,
  listFrom,
  NIL,
  primitive,
  quote,
  rest,
  sym,
  symbol,
  T,
  cellsOf,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { bindingEachOnce } from "../variables/adding-places";
import { onceEach } from "../variables/places";

type Meanings = Record<string, (args: Value[]) => Value>;

const COMMA = sym(",");
const DERIVED = { derived: true };

/** The code itself, with each comma dropped. A comma in the tail of a call spreads a list. */
function unquoted(code: Value): Value {
  if (!(code instanceof Cons)) return code;
  if (code.car === COMMA) return car(code.cdr);
  if (code.car === sym("quote") || code.car === sym("function")) {
    const operand = car(code.cdr);
    if (operand instanceof Cons && operand.car === COMMA) return car(operand.cdr);
  }
  const cells = cellsOf(code);
  const spread = cells.findIndex((cell) => cell.car === COMMA);
  const parts = cells.map((cell) => unquoted(cell.car));
  return spread < 0
    ? listFrom(parts, cells[cells.length - 1].cdr)
    : form`(apply #'${parts[0]} ${parts.slice(1, spread)} ${cells[spread + 1].car})`;
}

/** The bindings of `inline-letevals`, and the symbol in their tail or nil. */
function splitBindings(bindings: Value): [Value[], Value] {
  const cells = cellsOf(bindings);
  return [cells.map((cell) => cell.car), cells.at(-1)?.cdr ?? bindings];
}

const IN_FUNCTION: Meanings = {
  "inline-quote": ([code]) => unquoted(code),
  "inline-letevals": ([bindings, ...forms]) =>
    form`(let* (${splitBindings(bindings)[0].filter((binding) => binding instanceof Cons)}) ${forms})`,
  "inline-const-p": () => T,
  "inline-const-val": ([value]) => value,
  "inline-error": (args) => form`(error ${args})`,
};

const GIVE_UP = quote(new LispSymbol("give-up"));

const eachOnce = primitive(
  "inline-letevals",
  [anything, anything],
  (values, use) => onceEach(toArray(values), (references) => apply(use, [listFrom(references)])),
  DERIVED,
);

const IN_INLINER: Meanings = {
  "inline-quote": ([code]) => list(sym("`"), code),
  "inline-letevals": ([all, ...forms]) => {
    const [bindings, tail] = splitBindings(all);
    const inner =
      tail === NIL ? forms : [form`(funcall ${eachOnce} ${tail} (lambda (${tail}) ${forms}))`];
    return bindingEachOnce(sym("macroexp-copyable-p"), bindings, inner);
  },
  "inline-const-p": ([value]) => form`(macroexp-const-p ${value})`,
  "inline-const-val": ([value]) =>
    form`(if (macroexp-const-p ${value}) (eval ${value} t) (throw ${GIVE_UP} nil))`,
  "inline-error": () => form`(throw ${GIVE_UP} nil)`,
};

function meaning(forms: Value[], meanings: Meanings): Value {
  const macros = Object.entries(meanings).map(([name, expand]) =>
    cons(sym(name), primitive(name, [rest(anything)], expand, DERIVED)),
  );
  return macroexpandAll(form`(progn ${forms})`, listFrom(macros));
}

function defineInline(name: LispSymbol, parameters: Value, forms: Value[]): Value {
  const code = [...forms];
  const documentation = code[0] instanceof LispString && code.length > 1 ? code.splice(0, 1) : [];
  const declared =
    code[0] instanceof Cons && code[0].car === sym("declare") ? cdr(code.splice(0, 1)[0]) : NIL;
  const [inliner, whole] = [intern(`${name.name}--inliner`), new LispSymbol("call")];
  return form`(progn
    (defun ${name} ${parameters} ${documentation}
      (declare (compiler-macro ${inliner}) . ${declared})
      ${meaning(code, IN_FUNCTION)})
    (defun ${inliner} (${whole} . ${parameters})
      (car (or (catch ${GIVE_UP} (list ${meaning(code, IN_INLINER)})) (list ${whole})))))`;
}

const misplaced = (name: string) => (): never =>
  error(`${name} can only be used within define-inline`);

export const inlineFunctions: Definition[] = [
  library(
    "inline",
    [
      defmacro("define-inline", [symbol, anything, body], defineInline),
      ...["inline-quote", "inline-const-p", "inline-const-val"].map((name) =>
        defmacro(name, [anything], misplaced(name)),
      ),
      ...["inline-letevals", "inline-error"].map((name) =>
        defmacro(name, [anything, body], misplaced(name)),
      ),
    ],
    { autoloads: ["define-inline"] },
  ),
];
