/** (elisp) Generic Functions */
import { body } from "../../control/control";
import { redirectCalls } from "../../lisp/code-walker";
import {
  anything,
  call,
  car,
  cdr,
  Cons,
  defmacro,
  deferror,
  defun,
  emacsFacts,
  error,
  form,
  isAutoload,
  isKeyword,
  LispString,
  LispSymbol,
  list,
  listFrom,
  NIL,
  policy,
  primitive,
  prin1,
  properList,
  quote,
  rest,
  session,
  sessionState,
  sym,
  symbol,
  T,
  toArray,
  unsupported,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { setterName } from "../../variables/places";
import { Advised } from "../advice";
import { declarationForms } from "../declare-form";
import { Generic, Method, type Test } from "./dispatch";
import { checkSpecializer, EQL } from "./specializers";

const DERIVED = { derived: true };
const CONTEXT = sym("&context");
const CALL_NEXT = "cl-call-next-method";
const HAS_NEXT = "cl-next-method-p";

const generics = sessionState(() => new Map<LispSymbol, Generic>());

/** The generic function of that name or alias. `replaces` lets it take over a plain function. */
function genericNamed(name: LispSymbol, replaces = false): Generic {
  if (emacsFacts(name)?.function) unsupported(`methods of ${name.name}`);
  const { definition } = session().cell(name);
  const known = generics().get(name);
  if (known && (definition === known.callee || definition instanceof Advised)) return known;
  if (definition instanceof LispSymbol && definition !== NIL) return genericNamed(definition);
  if (!(known || replaces || definition === NIL || isAutoload(definition))) {
    error(`${name.name} is already defined as something else than a generic function`);
  }
  const generic = known && (definition !== NIL || !replaces) ? known : new Generic(name);
  generics().set(name, generic);
  call("defalias", name, generic.callee);
  return generic;
}

const functionName = (name: Value): LispSymbol =>
  name instanceof Cons && name.car === sym("setf")
    ? setterName(symbol(car(name.cdr)))
    : symbol(name);

const isMarker = (item: Value): boolean => item instanceof LispSymbol && item.name.startsWith("&");

/** The form that makes a specializer. A bare symbol after `eql` stands for itself. */
function specializerForm(specializer: Value): Value {
  const isComputed =
    specializer instanceof Cons && specializer.car === EQL && car(specializer.cdr) instanceof Cons;
  return isComputed ? form`(list 'eql ${car(cdr(specializer))})` : quote(specializer);
}

/** The plain parameters, and for each test the form that makes it. */
function parseParameters(items: Value[]): [parameters: Value[], tests: Value[]] {
  const [parameters, tests]: Value[][] = [[], []];
  let section: Value = NIL;
  for (const item of items) {
    if (isMarker(item)) section = item;
    if (item === CONTEXT) continue;
    const isSpecialized = item instanceof Cons;
    const isPlainSection = section === NIL || section === CONTEXT;
    const isExtended =
      !isPlainSection && (isSpecialized || !/^&(optional|rest)$/.test(symbol(section).name));
    if (isExtended) unsupported("Common Lisp's parameter lists");
    const subject = section === CONTEXT ? car(item) : parameters.length;
    const specializer = isSpecialized ? car(item.cdr) : T;
    if (isPlainSection) tests.push(form`(list ${quote(subject)} ${specializerForm(specializer)})`);
    if (section !== CONTEXT) parameters.push(isSpecialized ? item.car : item);
  }
  return [parameters, tests];
}

const addMethod = primitive(
  "cl-defmethod",
  [symbol, properList, anything, rest(properList)],
  (name, qualifiers, code, tests) => {
    const generic = genericNamed(name);
    for (const [, specializer] of tests) checkSpecializer(specializer);
    generic.add(new Method(qualifiers, tests as Test[], code));
    return name;
  },
  DERIVED,
);

function defineMethod(name: LispSymbol, parts: Value[]): Value {
  const start = parts.findIndex((part) => part === NIL || part instanceof Cons);
  if (start < 0) unsupported("a method without parameters");
  const [parameters, tests] = parseParameters(toArray(parts[start]));
  const [next, hasNext] = [new LispSymbol("next"), new LispSymbol("has-next")];
  const holders = new Map<Value, Value>([
    [sym(CALL_NEXT), next],
    [sym(HAS_NEXT), hasNext],
  ]);
  const code = redirectCalls(form`(progn ${parts.slice(start + 1)})`, holders);
  return form`(funcall ${addMethod} ${quote(name)} ${quote(listFrom(parts.slice(0, start)))}
    #'(lambda (${next} ${hasNext} ${parameters}) ${code}) ${tests})`;
}

const declareGeneric = primitive(
  "cl-defgeneric",
  [symbol, properList],
  (name, precedence) => {
    genericNamed(name, true).setPrecedence(precedence);
    return name;
  },
  DERIVED,
);

export const valueOfDefgeneric = policy<Value>(NIL);

const isOption = (item: Value): boolean =>
  item instanceof Cons &&
  item.car instanceof LispSymbol &&
  (isKeyword(item.car) || item.car === sym("declare"));

function defineGeneric(name: LispSymbol, parameters: Value[], parts: Value[]): Value {
  const items = parts[0] instanceof LispString ? parts.slice(1) : parts;
  const end = items.findIndex((item) => !isOption(item));
  const [options, forms] = end < 0 ? [items, []] : [items.slice(0, end), items.slice(end)];
  const given = (key: string): Value[][] =>
    options.filter((option) => car(option) === sym(key)).map((option) => toArray(cdr(option)));
  const precedence = given(":argument-precedence-order")
    .flat()
    .map((item) => parameters.indexOf(item));
  if (precedence.includes(-1)) unsupported(`the order of precedence of ${prin1(name)}`);
  const methods = [
    ...given(":method"),
    ...(forms.length > 0 ? [[listFrom(parameters), ...forms]] : []),
  ];
  const subject = { name, parameters: listFrom(parameters), isMacro: false };
  return form`(progn (funcall ${declareGeneric} ${quote(name)} ${quote(list(...precedence))})
    ${methods.map((method) => defineMethod(name, method))}
    ${given("declare")
      .flat()
      .flatMap((item) => declarationForms(item, subject))}
    ${valueOfDefgeneric()})`;
}

const outsideMethod = (name: string) => (): never =>
  error(`${name} only allowed inside primary and around methods`);

export const genericFunctions: Definition[] = [
  deferror("cl-no-method", "No method"),
  deferror("cl-no-applicable-method", "No applicable method", "cl-no-method"),
  deferror("cl-no-next-method", "No next method", "cl-no-method"),
  deferror("cl-no-primary-method", "No primary method", "cl-no-method"),
  defmacro("cl-defgeneric", [functionName, properList, body], defineGeneric),
  defmacro("cl-defmethod", [functionName, anything, body], (name, first, parts) =>
    defineMethod(name, [first, ...parts]),
  ),
  defun(CALL_NEXT, [rest(anything)], outsideMethod(CALL_NEXT)),
  defun(HAS_NEXT, [], outsideMethod(HAS_NEXT)),
];
