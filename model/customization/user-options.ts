/** (elisp) Variable Definitions: which variables are user options, for `read-variable`. */
import {
  anything,
  baseVariable,
  defmacro,
  form,
  getProperty,
  LispSymbol,
  list,
  NIL,
  prin1,
  quote,
  rest,
  sym,
  symbol,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";

const STANDARD_OPTIONS = `case-fold-search delete-active-region double-click-fuzz double-click-time
  echo-keystrokes enable-recursive-minibuffers exec-path exec-suffixes fill-column goal-column
  global-mark-ring-max history-delete-duplicates history-length indent-tabs-mode kill-ring-max
  major-mode mark-even-if-inactive mark-ring-max read-quoted-char-radix sentence-end
  sentence-end-double-space sentence-end-without-period sentence-end-without-space
  shift-select-mode tab-width transient-mark-mode truncate-lines use-empty-active-region`.split(
  /\s+/,
);

/** The keywords that only the Customize interface reads. */
const DESCRIPTIVE_KEYWORDS = [":type", ":group", ":version", ":tag", ":options", ":link"].map(sym);

const STORED_KEYWORDS: Record<string, string | undefined> = {
  ":set": "custom-set",
  ":safe": "safe-local-variable",
  ":risky": "risky-local-variable",
};

export const isUserOption = (variable: LispSymbol): boolean =>
  STANDARD_OPTIONS.includes(baseVariable(variable).name) ||
  getProperty(baseVariable(variable), "standard-value") !== NIL;

function defcustom(name: Value, standard: Value, documentation: Value, options: Value[]): Value {
  const variable = quote(name);
  const settings = options.flatMap((item, index) => {
    if (index % 2 === 1 || DESCRIPTIVE_KEYWORDS.includes(symbol(item))) return [];
    const property =
      STORED_KEYWORDS[symbol(item).name] ?? unsupported(`defcustom with ${prin1(item)}`);
    return [form`(put ${variable} ${quote(sym(property))} ${options[index + 1] ?? NIL})`];
  });
  const first = form`(if (default-boundp ${variable}) (default-toplevel-value ${variable}) ${standard})`;
  const setter = form`(get ${variable} 'custom-set)`;
  return form`(progn (put ${variable} 'standard-value ${quote(list(standard))}) ${settings}
                     (if ${setter} (funcall ${setter} ${variable} ${first}))
                     (defvar ${name} ${standard} ${documentation}))`;
}

export const userOptions: Definition[] = [
  defmacro("defcustom", [anything, anything, anything, rest(anything)], defcustom),
  defmacro(
    "defgroup",
    [symbol, anything, anything, rest(anything)],
    (name, _members, documentation) => {
      return form`(progn (put ${quote(name)} 'group-documentation ${documentation}) ${quote(name)})`;
    },
  ),
];
