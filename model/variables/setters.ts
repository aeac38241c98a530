/** (elisp) Setting Generalized Variables: the places that one call stores in. */
import { form, LispSymbol, list, NIL, sym, type Value } from "../lisp/kernel";

export type Setter = (args: Value[], value: Value) => Value;

export const calling =
  (name: string | Value): Setter =>
  (args, value) =>
    list(typeof name === "string" ? sym(name) : name, ...args, value);

/** For a setter whose own value is something else. */
export const returningValue =
  (setter: Setter): Setter =>
  (args, value) => {
    const stored = new LispSymbol("stored");
    return form`(let ((${stored} ${value})) ${setter(args, stored)} ${stored})`;
  };

/** The window is optional in the place, and not in the setter. */
const ofWindow =
  (name: string): Setter =>
  ([window = NIL], value) =>
    list(sym(name), window, value);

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
    "get-register": calling("set-register"),
    getenv: returningValue(calling("setenv")),
    "match-data": returningValue(calling("set-match-data")),
    "file-modes": returningValue(calling("set-file-modes")),
    "frame-parameter": returningValue(calling("set-frame-parameter")),
    "overlay-get": calling("overlay-put"),
    "overlay-start": returningValue(
      ([overlay], start) => form`(move-overlay ${overlay} ${start} (overlay-end ${overlay}))`,
    ),
    "overlay-end": returningValue(
      ([overlay], end) => form`(move-overlay ${overlay} (overlay-start ${overlay}) ${end})`,
    ),
    "window-buffer": returningValue(ofWindow("set-window-buffer")),
    "window-dedicated-p": ofWindow("set-window-dedicated-p"),
    "window-hscroll": ofWindow("set-window-hscroll"),
    "window-point": ofWindow("set-window-point"),
    "window-start": ofWindow("set-window-start"),
    "window-parameter": calling("set-window-parameter"),
    "buffer-local-value": ([name, owner], value) =>
      form`(with-current-buffer ${owner} (set (make-local-variable ${name}) ${value}))`,
    nth: (args, value) => form`(setcar (nthcdr ${args}) ${value})`,
    gethash: ([key, table], value) => form`(puthash ${key} ${value} ${table})`,
    "seq-elt": (args, value) => form`(setf (elt ${args}) ${value})`,
    elt: ([items, index], value) =>
      form`(if (listp ${items}) (setcar (nthcdr ${index} ${items}) ${value}) (aset ${items} ${index} ${value}))`,
  } satisfies Record<string, Setter>),
);

export function setterOf({ name }: LispSymbol): Setter | undefined {
  const [, last, path] = /^c([ad])([ad]{0,3})r$/.exec(name) ?? [];
  if (!last) return SETTERS.get(name);
  return ([whole], value) =>
    list(sym(`setc${last}r`), path ? list(sym(`c${path}r`), whole) : whole, value);
}
