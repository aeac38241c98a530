/** (elisp) Defining Minor Modes */
import {
  anything,
  assq,
  bool,
  call,
  cons,
  defmacro,
  defvar,
  form,
  getValue,
  isNumber,
  isSet,
  LispSymbol,
  list,
  NIL,
  primitive,
  quote,
  rest,
  runHook,
  setValue,
  sym,
  symbol,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { modeVariable, takeKeywords } from "./mode-definitions";

function switchMode(mode: LispSymbol, registry: LispSymbol, argument: Value): Value {
  const disables = isNumber(argument) && call("<", argument, 1) !== NIL;
  const enabled = argument === sym("toggle") ? !isSet(mode) : !disables;
  setValue(mode, bool(enabled));
  const others = call("remq", mode, getValue(registry));
  setValue(registry, enabled ? cons(mode, others) : others);
  return NIL;
}

function runMinorModeHooks(mode: LispSymbol): Value {
  const stateHook = modeVariable(mode, isSet(mode) ? "on-hook" : "off-hook");
  runHook(modeVariable(mode, "hook"));
  return runHook(stateHook);
}

function register(mode: LispSymbol, lighter: Value, map: Value): Value {
  if (map !== NIL && call("keymapp", map) === NIL) unsupported("a minor mode's keymap as an alist");
  call("add-to-list", sym("minor-mode-list"), mode);
  for (const [alist, value] of [
    ["minor-mode-alist", lighter === NIL ? NIL : list(lighter)],
    ["minor-mode-map-alist", map],
  ] as const) {
    if (value === NIL) continue;
    const known = assq(mode, getValue(alist));
    if (known) known.cdr = value;
    else setValue(alist, cons(cons(mode, value), getValue(alist)));
  }
  return NIL;
}

function defineMinorMode(mode: LispSymbol, documentation: Value, body: Value[]): Value {
  const options = takeKeywords(body);
  if (options.has(":variable") || (options.size === 0 && body.length > 0)) {
    unsupported("a minor mode with :variable or with positional options");
  }
  const option = (name: string): Value => options.get(name) ?? NIL;
  const isGlobal = option(":global") !== NIL;
  const registry = sym(isGlobal ? "global-minor-modes" : "local-minor-modes");
  const [map, keymap] = [modeVariable(mode, "map"), option(":keymap")];
  const step = (run: (...args: Value[]) => Value): Value =>
    primitive(mode.name, [rest(anything)], (args) => run(...args));
  const interactive = form`(interactive (list (if current-prefix-arg (prefix-numeric-value current-prefix-arg) 'toggle)))`;
  return form`(progn
    (${sym(isGlobal ? "defvar" : "defvar-local")} ${mode} ${option(":init-value")})
    (defvar ${modeVariable(mode, "hook")} nil)
    ${keymap instanceof LispSymbol ? [] : [form`(defvar ${map} ${keymap})`]}
    (defun ${mode} (&optional arg) ${documentation}
      ${options.get(":interactive") === NIL ? [] : [interactive]}
      (funcall ${step((argument) => switchMode(mode, registry, argument))} arg)
      ${body}
      (funcall ${step(() => runMinorModeHooks(mode))})
      ${option(":after-hook")}
      ${mode})
    (funcall ${step((lighter, bindings) => register(mode, lighter, bindings))} ${quote(option(":lighter"))}
      ${keymap instanceof LispSymbol && keymap !== NIL ? keymap : form`(if (boundp ${quote(map)}) ${map})`}))`;
}

export const minorModes: Definition[] = [
  defvar("minor-mode-list", NIL),
  defvar("minor-mode-alist", NIL),
  defvar("global-minor-modes", NIL),
  defvar("local-minor-modes", NIL, { local: "always" }),
  defmacro("define-minor-mode", [symbol, anything, rest(anything)], defineMinorMode),
];
