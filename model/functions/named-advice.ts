/** (elisp) Advising Named Functions */
import { body } from "../control/control";
import {
  anything,
  Cons,
  cons,
  defaulted,
  defmacro,
  defun,
  error,
  form,
  indirectFunction,
  intern,
  isAutoload,
  isList,
  LispString,
  LispSymbol,
  listFrom,
  macroExpander,
  NIL,
  orRefused,
  policy,
  prin1,
  properList,
  quote,
  session,
  sessionState,
  setFunction,
  signal,
  SpecialForm,
  sym,
  symbol,
  unsupported,
  wrongType,
  type Definition,
  type Value,
} from "../lisp/kernel";
import {
  Advised,
  combinator,
  findAdvice,
  layersOf,
  visitAdvice,
  withAdvice,
  withoutAdvice,
} from "./advice";

const MACRO = sym("macro");

/** The names that have advice, each with the advice that waits for a definition, or nil. */
const advisedNames = sessionState(() => new Map<LispSymbol, Value>());

const isMacro = (definition: Value): definition is Cons =>
  definition instanceof Cons && definition.car === MACRO;
const isYetToCome = (definition: Value): boolean => definition === NIL || isAutoload(definition);
const functionIn = (definition: Value): Value =>
  isMacro(definition) ? definition.cdr : definition;

function advisedFunction(name: LispSymbol): Value {
  const { definition } = session().cell(name);
  const waiting = advisedNames().get(name) ?? NIL;
  if (isYetToCome(definition)) return waiting;
  return waiting === NIL ? functionIn(definition) : unsupported("waiting advice after fset");
}

function store(name: LispSymbol, definition: Value, callee: Value): void {
  advisedNames().set(name, isYetToCome(definition) ? callee : NIL);
  if (isYetToCome(definition)) setFunction(name, definition);
  else setFunction(name, isMacro(definition) ? cons(MACRO, callee) : callee);
}

/** What `defalias` does: the advice of the old definition goes around the new one. */
export function defineKeepingAdvice(name: LispSymbol, definition: Value): void {
  const waiting = advisedNames().get(name);
  if (waiting === undefined) return void setFunction(name, definition);
  const layers = layersOf(waiting === NIL ? advisedFunction(name) : waiting);
  const core = isYetToCome(definition) ? NIL : functionIn(definition);
  store(
    name,
    definition,
    layers.reduceRight((inner: Value, { piece }) => new Advised(piece, inner), core),
  );
}

function checkAdvisable(name: LispSymbol): void {
  const { definition } = session().cell(name);
  if (indirectFunction(definition) instanceof SpecialForm)
    error(`Advice impossible: ${prin1(name)} is a special form`);
  if (definition instanceof LispSymbol && macroExpander(definition))
    unsupported("advice for an alias of a macro");
}

const listValue = (value: Value): Value => (isList(value) ? value : wrongType("listp", value));

export const definedAdviceIsNamed = policy(true);

function defineAdvice(target: LispSymbol, specification: Value[], forms: Value[]): Value {
  const { length } = specification;
  if (length < 2 || length > 4) signal("wrong-number-of-arguments", cons(2, 4), length);
  const [how, parameters, name = NIL, depth = NIL] = specification;
  const properties = quote(
    listFrom([
      ...(depth === NIL ? [] : [cons(sym("depth"), depth)]),
      ...(name !== NIL && definedAdviceIsNamed() ? [cons(sym("name"), name)] : []),
    ]),
  );
  if (name === NIL)
    return form`(advice-add ${quote(target)} ${how} (lambda ${parameters} ${forms}) ${properties})`;
  const own = intern(
    `${target.name}@${name instanceof LispString ? name.text : symbol(name).name}`,
  );
  return form`(prog1 (defun ${own} ${parameters} ${forms}) (advice-add ${quote(target)} ${how} ${quote(own)} ${properties}))`;
}

export const namedAdvice: Definition[] = [
  defun(
    "advice-add",
    [symbol, anything, anything, defaulted(orRefused(listValue))],
    (name, how, advice, properties) => {
      const combine = combinator(how);
      checkAdvisable(name);
      store(
        name,
        session().cell(name).definition,
        withAdvice(advisedFunction(name), { combine, advice, properties }),
      );
      return NIL;
    },
  ),
  defun("advice-remove", [symbol, anything], (name, key) => {
    const remaining = withoutAdvice(advisedFunction(name), key);
    if (remaining !== advisedFunction(name))
      store(name, session().cell(name).definition, remaining);
    if (!(remaining instanceof Advised)) advisedNames().delete(name);
    return NIL;
  }),
  defun("advice-member-p", [anything, symbol], (key, name) =>
    findAdvice(key, advisedFunction(name)),
  ),
  defun("advice-mapc", [anything, symbol], (visit, name) =>
    visitAdvice(visit, advisedFunction(name)),
  ),
  defmacro("define-advice", [symbol, properList, body], defineAdvice),
];
