/** (elisp) OClosures */
import { body } from "../control/control";
import {
  anything,
  car,
  cdr,
  call,
  Closure,
  Cons,
  cons,
  defmacro,
  defun,
  error,
  form,
  intern,
  LispString,
  LispSymbol,
  list,
  listFrom,
  NIL,
  Primitive,
  primitive,
  prin1,
  properList,
  quote,
  rest,
  sessionState,
  setFunction,
  sym,
  symbol,
  toArray,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { defineSetter } from "../variables/adding-places";
import { Advised } from "./advice";

interface Slot {
  name: LispSymbol;
  isMutable: boolean;
}

interface OpenType {
  /** Its own name, then those of its ancestors. */
  lineage: LispSymbol[];
  slots: Slot[];
}

const DERIVED = { derived: true };
const ROOT = sym("oclosure");

const types = sessionState(
  () => new Map<Value, OpenType>([[ROOT, { lineage: [ROOT], slots: [] }]]),
);

export const isOpenType = (name: Value): boolean => types().has(name);

const typeNamed = (name: Value): OpenType =>
  types().get(name) ?? error(`Unknown class: ${prin1(name)}`);

/** The slots are the innermost variables that the code has captured. */
export class OpenClosure extends Closure {
  readonly bindings: Cons[];

  constructor(
    readonly type: OpenType,
    readonly code: Closure,
    values: Value[],
  ) {
    const bindings = type.slots.map(({ name }, index) => cons(name, values[index]));
    super(
      code.parameters,
      code.body,
      listFrom(bindings, code.variables),
      undefined,
      code.interactiveForm,
    );
    this.bindings = bindings;
  }

  override children(): never {
    return unsupported("the parts of an open closure");
  }
}

/** Emacs does not check the type, and takes whatever variable is in the slot's place. */
const ofType =
  ({ lineage: [name] }: OpenType) =>
  (value: Value): OpenClosure =>
    value instanceof OpenClosure && value.type.lineage.includes(name)
      ? value
      : unsupported(`a slot of what is no ${name.name}`);

function slotIndex({ slots }: OpenType, name: Value): number {
  const index = slots.findIndex((slot) => slot.name === name);
  return index < 0 ? error(`Unknown slot: ${prin1(name)}`) : index;
}

function copy(original: OpenClosure, names: Value[], values: Value[]): Value {
  const all = original.bindings.map((binding) => binding.cdr);
  names.forEach((name, index) => (all[slotIndex(original.type, name)] = values[index]));
  return new OpenClosure(original.type, original.code, all);
}

/** Without a list of slots, a copier takes them as keyword arguments. */
function copier(type: OpenType, name: LispSymbol, slots: Value): Value {
  const names = toArray(slots);
  if (names.some((slot) => symbol(slot).name.startsWith("&")))
    unsupported("a copier with optional arguments");
  if (slots !== NIL) {
    return new Primitive(
      name,
      names.length + 1,
      names.length + 1,
      ([original, ...values]) => copy(ofType(type)(original), names, values),
      DERIVED,
    );
  }
  return primitive(
    name.name,
    [ofType(type), rest(anything)],
    (original, pairs) => {
      const valuesOf = (slot: Slot): Value =>
        cdr(call("plist-member", listFrom(pairs), intern(`:${slot.name.name}`)));
      const given = type.slots.filter((slot) => valuesOf(slot) !== NIL);
      if (2 * given.length !== pairs.length) unsupported("odd keywords for a copier");
      return copy(
        original,
        given.map((slot) => slot.name),
        given.map((slot) => car(valuesOf(slot))),
      );
    },
    DERIVED,
  );
}

function defineAccessor(type: OpenType, { name, isMutable }: Slot, index: number): LispSymbol {
  const accessor = intern(`${type.lineage[0].name}--${name.name}`);
  setFunction(
    accessor,
    primitive(accessor.name, [ofType(type)], ({ bindings }) => bindings[index].cdr, DERIVED),
  );
  const store = primitive(
    accessor.name,
    [ofType(type), anything],
    ({ bindings }, value) => (bindings[index].cdr = value),
    DERIVED,
  );
  if (isMutable) defineSetter(accessor, (args, value) => form`(funcall ${store} ${args} ${value})`);
  return accessor;
}

function slotsOf(parent: OpenType, descriptions: Value[]): Slot[] {
  const slots = [...parent.slots];
  for (const description of descriptions) {
    const [name, properties] =
      description instanceof Cons ? [description.car, description.cdr] : [description, NIL];
    if (slots.some((slot) => slot.name === name)) error(`Duplicate slot name: ${prin1(name)}`);
    slots.push({
      name: symbol(name),
      isMutable: call("plist-get", properties, sym(":mutable")) !== NIL,
    });
  }
  return slots;
}

function defineType(heading: Value, descriptions: Value[]): Value {
  const [name, ...options] = heading instanceof Cons ? toArray(heading) : [heading];
  const given = (key: string): Value[] =>
    options.filter((option) => car(option) === sym(key)).map(cdr);
  const parent = typeNamed(given(":parent").map(car)[0] ?? ROOT);
  const own = descriptions[0] instanceof LispString ? descriptions.slice(1) : descriptions;
  const type = { lineage: [symbol(name), ...parent.lineage], slots: slotsOf(parent, own) };
  types().set(name, type);

  const predicate = symbol(
    given(":predicate").map(car)[0] ?? intern(`${symbol(name).name}--internal-p`),
  );
  const test = (value: Value): Value =>
    value instanceof OpenClosure ? call("memq", name, listFrom(value.type.lineage)) : NIL;
  setFunction(predicate, primitive(predicate.name, [anything], test, DERIVED));
  const accessors = type.slots.map((slot, index) => defineAccessor(type, slot, index));
  const copiers = given(":copier").map((option) => {
    const copierName = symbol(car(option));
    setFunction(copierName, copier(type, copierName, car(cdr(option))));
    return copierName;
  });
  return [NIL, ...accessors, ...copiers].at(-1) as Value;
}

const define = primitive("oclosure-define", [anything, properList], defineType, DERIVED);

const create = primitive(
  "oclosure-lambda",
  [typeNamed, anything, rest(anything)],
  (type, code, values) =>
    code instanceof Closure && code.variables !== NIL
      ? new OpenClosure(type, code, values)
      : unsupported("an open closure under dynamic binding"),
  DERIVED,
);

function openLambda([name, ...settings]: Value[], parameters: Value, forms: Value[]): Value {
  const type = typeNamed(name);
  const values: Value[] = type.slots.map(() => NIL);
  const bindings = settings.map((setting) => {
    const index = slotIndex(type, car(setting));
    if (values[index] !== NIL) error(`Duplicate slot: ${prin1(car(setting))}`);
    return list((values[index] = new LispSymbol("slot")), car(cdr(setting)));
  });
  return form`(let (${bindings}) (funcall ${create} ${quote(name)} (lambda ${parameters} ${forms}) ${values}))`;
}

export const openClosures: Definition[] = [
  defmacro(
    "oclosure-define",
    [anything, body],
    (heading, slots) => form`(funcall ${define} ${quote(heading)} ${quote(listFrom(slots))})`,
  ),
  defmacro("oclosure-lambda", [properList, anything, body], openLambda),
  defun("oclosure-type", [anything], (value) => {
    if (value instanceof Advised) return sym("advice");
    return value instanceof OpenClosure ? value.type.lineage[0] : NIL;
  }),
];
