/** (elisp) Generalized Variables */
import {
  anything,
  apply,
  applyCompilerMacro,
  car,
  Cons,
  deferror,
  defmacro,
  findProperty,
  form,
  getProperty,
  intern,
  isKeyword,
  LispSymbol,
  list,
  listFrom,
  macroexpandOnce,
  NIL,
  primitive,
  rest,
  session,
  signal,
  sym,
  T,
  toArray,
  unsupported,
  type Value,
} from "../lisp/kernel";
import { setterOf, type Setter } from "./setters";

/** The form that reads a place, and a maker of the form that stores in it. */
export interface Place {
  get: Value;
  set: (value: Value) => Value;
}

export type Use = (place: Place) => Value;
type Expander = (args: Value[], use: Use) => Value;

export function isConstantForm(value: Value): boolean {
  if (value instanceof LispSymbol) return value === NIL || value === T || isKeyword(value);
  if (!(value instanceof Cons)) return true;
  return (
    value.car === sym("quote") ||
    (value.car === sym("function") && car(value.cdr) instanceof LispSymbol)
  );
}

/** Lets a form be mentioned many times and evaluated once. */
export function once(value: Value, use: (reference: Value) => Value): Value {
  if (isConstantForm(value)) return use(value);
  const variable = new LispSymbol("v");
  return form`(let* ((${variable} ${value})) ${use(variable)})`;
}

export function onceEach(values: Value[], use: (references: Value[]) => Value): Value {
  if (values.length === 0) return use([]);
  return once(values[0], (first) => onceEach(values.slice(1), (others) => use([first, ...others])));
}

function alistPlace([key, alist, ...options]: Value[], use: Use): Value {
  const [fallback = NIL, remove = NIL, test = NIL] = options;
  const entryPlace = ({ get, set }: Place, name: Value, entry: Value): Place => ({
    get: form`(if ${entry} (cdr ${entry}) ${fallback})`,
    set: (given) =>
      once(given, (value) => {
        const [added, removed] = [
          form`(cons (cons ${name} ${value}) ${get})`,
          form`(delq ${entry} ${get})`,
        ];
        return form`(progn
          (cond ((and ${remove} (eql ${value} ${fallback})) (if ${entry} ${set(removed)}))
                (${entry} (setcdr ${entry} ${value}))
                (t ${set(added)}))
          ${value})`;
      }),
  });
  return once(key, (name) =>
    withPlace(alist, (outer) =>
      once(form`(assoc ${name} ${outer.get} (or ${test} #'eq))`, (entry) =>
        use(entryPlace(outer, name, entry)),
      ),
    ),
  );
}

function plistPlace([plist, key, ...test]: Value[], use: Use): Value {
  const valuePlace = ({ get, set }: Place, name: Value, cell: Value): Place => ({
    get: form`(car ${cell})`,
    set: (given) =>
      once(given, (value) => {
        const added = set(form`(cons ${name} (cons ${value} ${get}))`);
        return form`(progn (if ${cell} (setcar ${cell} ${value}) ${added}) ${value})`;
      }),
  });
  return once(key, (name) =>
    withPlace(plist, (outer) =>
      once(form`(cdr (plist-member ${outer.get} ${name} ${test}))`, (cell) =>
        use(valuePlace(outer, name, cell)),
      ),
    ),
  );
}

function tailPlace([count, whole]: Value[], use: Use): Value {
  return once(count, (index) =>
    withPlace(whole, ({ get, set }) =>
      use({
        get: form`(nthcdr ${index} ${get})`,
        set: (value) =>
          form`(if (<= ${index} 0) ${set(value)} (setcdr (nthcdr (1- ${index}) ${get}) ${value}))`,
      }),
    ),
  );
}

function substringPlace([whole, ...bounds]: Value[], use: Use): Value {
  if (!session().loadedLibraries.has("cl-lib"))
    unsupported("a substring as a place before cl-lib is loaded");
  return withPlace(whole, ({ get, set }) =>
    onceEach(bounds, ([from = NIL, to = NIL]) => {
      const spliced = (part: Value): Value =>
        form`(concat (substring ${get} 0 ${from}) ${part} (if ${to} (substring ${get} ${to})))`;
      return use({
        get: form`(substring ${get} ${from} ${to})`,
        set: (given) => once(given, (part) => form`(progn ${set(spliced(part))} ${part})`),
      });
    }),
  );
}

/** Forms of which the last is the place. */
const endingInPlace = (forms: Value[], use: Use): Value[] => [
  ...forms.slice(0, -1),
  withPlace(forms.at(-1) ?? NIL, use),
];

/** A clause that is only a test is itself the place. */
const clausePlace = (clause: Value, use: Use): Value =>
  listFrom(endingInPlace(toArray(clause), use));

/** Places that may have to store in another place. */
const NESTED_PLACES = new Map<Value, Expander>([
  [sym("alist-get"), alistPlace],
  [sym("plist-get"), plistPlace],
  [sym("nthcdr"), tailPlace],
  [sym("substring"), substringPlace],
  [
    sym("if"),
    ([test = NIL, then = NIL, ...otherwise], use) =>
      form`(if ${test} ${withPlace(then, use)} ${endingInPlace(otherwise, use)})`,
  ],
  [
    sym("cond"),
    (clauses, use) => form`(cond ${clauses.map((clause) => clausePlace(clause, use))})`,
  ],
  ...["progn", "let", "let*"]
    .map(sym)
    .map((head): [Value, Expander] => [
      head,
      (forms, use) => list(head, ...endingInPlace(forms, use)),
    ]),
]);

/** The place whose subforms are evaluated once, and handed to `setter`. */
export const callPlace = (head: Value, args: Value[], setter: Setter, use: Use): Value =>
  onceEach(args, (references) =>
    use({ get: list(head, ...references), set: (value) => setter(references, value) }),
  );

/** As Lisp has it: a function of the form that reads, and of a maker of the form that stores. */
export const useFromLisp =
  (callee: Value): Use =>
  ({ get, set }) =>
    apply(callee, [get, primitive("setter", [anything], set, { derived: true })]);

const useForLisp = (use: Use): Value =>
  primitive(
    "do",
    [anything, anything],
    (get, setter) => use({ get, set: (value) => apply(setter, [value]) }),
    { derived: true },
  );

/** The form that `use` makes, inside bindings that evaluate the place's subforms once. */
export function withPlace(target: Value, use: Use): Value {
  if (target instanceof LispSymbol) {
    return use({ get: target, set: (value) => form`(setq ${target} ${value})` });
  }
  if (!(target instanceof Cons && target.car instanceof LispSymbol)) {
    return signal("gv-invalid-place", target);
  }
  const [head, args] = [target.car, toArray(target.cdr)];
  const own = findProperty(head, "gv-expander") ?? NIL;
  if (own !== NIL) return apply(own, [useForLisp(use), ...args]);
  const nested = NESTED_PLACES.get(head);
  if (nested) return nested(args, use);
  const setter = setterOf(head);
  if (setter) return callPlace(head, args, setter, use);
  // This refuses the places that Emacs has and the model lacks.
  getProperty(head, "gv-expander");
  const { definition } = session().cell(head);
  const isAlias = definition instanceof LispSymbol && definition !== NIL;
  const expansion = isAlias ? listFrom([definition, ...args]) : macroexpandOnce(target);
  const rewritten = expansion === target ? applyCompilerMacro(target) : expansion;
  if (rewritten !== target) return withPlace(rewritten, use);
  return callPlace(
    head,
    args,
    (references, value) => list(setterName(head), value, ...references),
    use,
  );
}

export const setterName = ({ name }: LispSymbol): LispSymbol => intern(`(setf ${name})`);

function setf(pairs: Value[]): Value {
  if (pairs.length % 2 === 1) signal("wrong-number-of-arguments", sym("setf"), pairs.length);
  const settings = pairs.flatMap((target, index) =>
    index % 2 === 0 ? [withPlace(target, ({ set }) => set(pairs[index + 1]))] : [],
  );
  return settings.length === 1 ? settings[0] : form`(progn ${settings})`;
}

export const places = [
  deferror("gv-invalid-place", "Invalid place expression"),
  defmacro("setf", [rest(anything)], setf),
  defmacro("push", [anything, anything], (item, target) => {
    const pushing = (value: Value): Value =>
      withPlace(target, ({ get, set }) => set(form`(cons ${value} ${get})`));
    return target instanceof LispSymbol ? pushing(item) : once(item, pushing);
  }),
  defmacro("pop", [anything], (target) =>
    withPlace(target, ({ get, set }) => form`(car-safe (prog1 ${get} ${set(form`(cdr ${get})`)}))`),
  ),
];
