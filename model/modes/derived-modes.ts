/** (elisp) Derived Modes */
import {
  anything,
  call,
  defmacro,
  defproperty,
  defun,
  defvar,
  evaluate,
  form,
  getProperty,
  getValue,
  LispString,
  LispSymbol,
  list,
  NIL,
  primitive,
  print,
  progn,
  putProperty,
  quote,
  rest,
  str,
  sym,
  symbol,
  text,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { abbrevTable } from "../abbrevs/abbrev-tables";
import { documentMode } from "./derived-mode-documentation";
import { modeVariable, takeKeywords } from "./mode-definitions";
import { currentSyntaxTable, standardSyntaxTable, syntaxTable } from "../syntax/tables";

/** One of the three tables that a mode installs. Each shadows the one that the parent installed. */
interface TableKind {
  role: string;
  create: () => Value;
  inherit: (table: Value) => void;
  install: (table: Value) => Value;
}

const TABLE_KINDS: TableKind[] = [
  {
    role: "map",
    create: () => form`(make-sparse-keymap)`,
    inherit: (map) => {
      if (call("keymap-parent", map) === NIL)
        call("set-keymap-parent", map, call("current-local-map"));
    },
    install: (map) => form`(use-local-map ${map})`,
  },
  {
    role: "syntax-table",
    create: () => form`(make-syntax-table)`,
    inherit: (table) => {
      const parent = call("char-table-parent", syntaxTable(table));
      if (parent === NIL || parent === standardSyntaxTable()) {
        call("set-char-table-parent", table, currentSyntaxTable());
      }
    },
    install: (table) => form`(set-syntax-table ${table})`,
  },
  {
    role: "abbrev-table",
    create: () => form`(make-abbrev-table)`,
    inherit: (table) => {
      const { properties } = abbrevTable(table);
      const [parents, inherited] = [sym(":parents"), getValue("local-abbrev-table")];
      if (!properties.has(parents) && table !== inherited) properties.set(parents, list(inherited));
    },
    install: (table) => form`(setq local-abbrev-table ${table})`,
  },
];

class DerivedMode {
  readonly parent: LispSymbol | undefined;
  private readonly written: string | undefined;
  private readonly options: Map<string, Value>;
  /** The tables that the mode has a variable for, since no keyword names another. */
  private readonly ownTables: TableKind[];

  constructor(
    readonly mode: LispSymbol,
    parent: LispSymbol,
    private readonly name: Value,
    private readonly body: Value[],
  ) {
    this.parent = parent === NIL || parent === sym("fundamental-mode") ? undefined : parent;
    this.written = body[0] instanceof LispString ? text(body.shift() as Value) : undefined;
    if (this.written === undefined && body[0] === NIL) body.shift();
    this.options = takeKeywords(body);
    this.ownTables = TABLE_KINDS.filter(
      ({ role }) => role === "map" || !this.options.has(`:${role}`),
    );
  }

  /** The form that gives a table, or nil to keep the parent's. */
  private table(kind: TableKind): Value {
    if (this.ownTables.includes(kind)) return modeVariable(this.mode, kind.role);
    return this.options.get(`:${kind.role}`) as Value;
  }

  private inheritFrom(parent: LispSymbol): Value {
    const modeClass = getProperty(parent, "mode-class");
    if (modeClass !== NIL) putProperty(this.mode, "mode-class", modeClass);
    for (const kind of this.ownTables) kind.inherit(getValue(modeVariable(this.mode, kind.role)));
    return NIL;
  }

  /** What the mode's command does. */
  commandBody(): Value[] {
    const { mode, parent } = this;
    const inheritance =
      parent && primitive("define-derived-mode", [], () => this.inheritFrom(parent));
    const installed = TABLE_KINDS.filter((kind) => this.table(kind) !== NIL);
    const afterHook = this.options.get(":after-hook") ?? NIL;
    return [
      form`(delay-mode-hooks
             (${parent ?? sym("kill-all-local-variables")})
             (setq major-mode ${quote(mode)} mode-name ${this.name})
             ${inheritance ? [form`(funcall ${inheritance})`] : []}
             ${installed.map((kind) => kind.install(this.table(kind)))}
             ${this.body})`,
      ...(afterHook === NIL
        ? []
        : [form`(push (lambda () ${afterHook}) delayed-after-hook-functions)`]),
      form`(run-mode-hooks ${quote(modeVariable(mode, "hook"))})`,
    ];
  }

  /** Each of the mode's variables, with the form that gives its first value. */
  variables(): [LispSymbol, Value][] {
    const tables = this.ownTables.map(({ role, create }): [LispSymbol, Value] => [
      modeVariable(this.mode, role),
      create(),
    ]);
    return [[modeVariable(this.mode, "hook"), NIL], ...tables];
  }

  private documentation(): LispString {
    const [, syntax, abbrevs] = TABLE_KINDS.map((kind) => this.table(kind)).map((table) =>
      table === NIL ? undefined : print(table, { readably: false }),
    );
    const outline = { mode: this.mode.name, parent: this.parent?.name };
    return str(
      documentMode({ ...outline, syntaxTable: syntax, abbrevTable: abbrevs }, this.written),
    );
  }

  definition(): Value {
    const mode = quote(this.mode);
    const group = this.options.get(":group") ?? NIL;
    return form`(progn
      ${this.variables().map(([variable, initial]) => form`(defvar ${variable} ${initial})`)}
      (put ${mode} 'derived-mode-parent ${quote(this.parent ?? NIL)})
      ${group === NIL ? [] : [form`(put ${mode} 'custom-mode-group ${group})`]}
      (defun ${this.mode} () ${this.documentation()}
        ${this.options.get(":interactive") === NIL ? [] : [form`(interactive)`]}
        ${this.commandBody()}))`;
  }
}

/** A mode that the editor starts with, made as `define-derived-mode` would with no parent. */
export function predefinedMode(
  mode: string,
  name: string,
  setUp: () => void,
  parent = "nil",
): Definition[] {
  const body = form`(funcall ${primitive(mode, [], () => (setUp(), NIL))})`;
  const derived = new DerivedMode(sym(mode), sym(parent), str(name), [body]);
  return [
    ...(parent === "nil" ? [] : [defproperty(mode, "derived-mode-parent", sym(parent))]),
    ...derived
      .variables()
      .map(([variable, initial]) => defvar(variable.name, () => evaluate(initial, undefined))),
    defun(mode, [], () => progn(derived.commandBody(), undefined), { interactive: "" }),
  ];
}

export const derivedModes: Definition[] = [
  defmacro(
    "define-derived-mode",
    [symbol, symbol, anything, rest(anything)],
    (mode, parent, name, body) => new DerivedMode(mode, parent, name, body).definition(),
  ),
];
