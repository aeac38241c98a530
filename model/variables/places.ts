/** (elisp) Generalized Variables */
import { toArray } from "../lisp/conses";
import { deferror, defmacro } from "../lisp/define";
import { macroexpandOnce } from "../lisp/functions";
import { anything, rest } from "../lisp/parameters";
import { session } from "../lisp/session";
import { signal, unsupported } from "../lisp/signals";
import { form } from "../lisp/template";
import { Cons, LispSymbol, list, listFrom, NIL, sym, type Value } from "../lisp/values";
import { getProperty } from "../lisp/symbol-properties";

/** The form that reads a place, and a maker of the form that stores in it. */
export interface Place {
  get: Value;
  set: (value: Value) => Value;
}

type Use = (place: Place) => Value;
type Setter = (args: Value[], value: Value) => Value;

const calling =
  (name: string): Setter =>
  (args, value) =>
    list(sym(name), ...args, value);

/** For a setter whose own value is something else. */
const returningValue =
  (setter: Setter): Setter =>
  (args, value) => {
    const stored = new LispSymbol("stored");
    return form`(let ((${stored} ${value})) ${setter(args, stored)} ${stored})`;
  };

const SETTERS = new Map<string, Setter>(
  Object.entries({
    aref: calling("aset"),
    get: calling("put"),
    "symbol-value": calling("set"),
    "symbol-function": calling("fset"),
    "symbol-plist": calling("setplist"),
    "default-value": calling("set-default"),
    "char-table-range": calling("set-char-table-range"),
    "keymap-parent": calling("set-keymap-parent"),
    point: calling("goto-char"),
    mark: returningValue(calling("set-mark")),
    "marker-position": returningValue(calling("set-marker")),
    "current-buffer": calling("set-buffer"),
    nth: (args, value) => form`(setcar (nthcdr ${args}) ${value})`,
    gethash: ([key, table], value) => form`(puthash ${key} ${value} ${table})`,
    "seq-elt": (args, value) => form`(setf (elt ${args}) ${value})`,
    elt: ([items, index], value) =>
      form`(if (listp ${items}) (setcar (nthcdr ${index} ${items}) ${value}) (aset ${items} ${index} ${value}))`,
  } satisfies Record<string, Setter>),
);

function setterOf({ name }: LispSymbol): Setter | undefined {
  const [, last, path] = /^c([ad])([ad]{0,3})r$/.exec(name) ?? [];
  if (!last) return SETTERS.get(name);
  return ([whole], value) =>
    list(sym(`setc${last}r`), path ? list(sym(`c${path}r`), whole) : whole, value);
}

/** Lets a form be mentioned many times and evaluated once. */
function once(value: Value, use: (reference: Value) => Value): Value {
  if (!(value instanceof Cons || value instanceof LispSymbol)) return use(value);
  const variable = new LispSymbol("v");
  return form`(let* ((${variable} ${value})) ${use(variable)})`;
}

function onceEach(values: Value[], use: (references: Value[]) => Value): Value {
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

/** Places that may have to store in another place. */
const NESTED_PLACES = new Map<Value, (args: Value[], use: Use) => Value>([
  [sym("alist-get"), alistPlace],
  [sym("plist-get"), plistPlace],
  [sym("nthcdr"), tailPlace],
]);

/** The form that `use` makes, inside bindings that evaluate the place's subforms once. */
export function withPlace(target: Value, use: Use): Value {
  if (target instanceof LispSymbol) {
    return use({ get: target, set: (value) => form`(setq ${target} ${value})` });
  }
  if (!(target instanceof Cons && target.car instanceof LispSymbol)) {
    return signal("gv-invalid-place", target);
  }
  const [head, args] = [target.car, toArray(target.cdr)];
  const nested = NESTED_PLACES.get(head);
  if (nested) return nested(args, use);
  let setter = setterOf(head);
  if (!setter) {
    const { definition } = session().cell(head);
    const isAlias = definition instanceof LispSymbol && definition !== NIL;
    const expansion = isAlias ? listFrom([definition, ...args]) : macroexpandOnce(target);
    if (expansion !== target) return withPlace(expansion, use);
    if (getProperty(head, "gv-expander") !== NIL)
      unsupported("a place with an expander of its own");
    setter = (references, value) => list(sym(`(setf ${head.name})`), value, ...references);
  }
  return onceEach(args, (references) =>
    use({ get: list(head, ...references), set: (value) => setter(references, value) }),
  );
}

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
