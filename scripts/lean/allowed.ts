/** The Lisp that a scenario of the core language may lean on, beside its own subject. */

export const names = (text: string): string[] => text.trim().split(/\s+/);

/** What an implementation must have before it can earn a core chapter. */
export const BASE: Record<string, string[]> = {
  "Special forms": names(`quote function progn if cond and or while let let* setq defvar
    condition-case catch unwind-protect`),
  Definitions: names("lambda defun defmacro fset"),
  Calls: names("funcall apply eval throw signal error"),
  Lists: names("cons car cdr list append nth length setcar setcdr mapcar"),
  Tests: names("eq equal not null consp symbolp stringp integerp floatp boundp fboundp"),
  Numbers: names("+ - * 1+ 1- = < > <= >="),
  "Arrays and strings": names("vector aref aset concat copy-sequence"),
  Symbols: names("symbol-name make-symbol get put"),
};

/** The core chapters, each with what makes its objects and looks into them. */
export const CORE_CHAPTERS: Record<string, string[]> = {
  "data-types": names("type-of read prin1-to-string multibyte-string-p"),
  numbers: names("/ float expt isnan eql"),
  lists: names("bool-vector"),
  sequences: names("make-vector make-char-table make-bool-vector bool-vector require"),
  strings: names(`string make-string multibyte-string-p text-properties-at upcase downcase
    make-char-table copy-case-table char-syntax matching-paren require`),
  records: names("record type-of"),
  "hash-tables": names("make-hash-table puthash gethash remhash hash-table-count"),
  symbols: names("intern intern-soft obarray-make symbol-value symbol-function symbol-plist"),
  evaluation: names("set"),
  control: [],
  variables: names(`set symbol-value default-value set-default make-local-variable
    makunbound local-variable-p get-buffer-create set-buffer current-buffer assq`),
  functions: names("defalias symbol-function advice-add add-function"),
  macros: names("macroexpand macroexpand-1"),
  "read-and-print": names("read prin1-to-string intern"),
  loading: names("load provide require featurep write-region expand-file-name"),
  nonascii: names(`string unibyte-string multibyte-string-p string-bytes string-to-multibyte
    encode-coding-string decode-coding-string insert buffer-string point current-buffer copy-marker`),
};

/** What a scenario may use besides, when its Rule, its name or its node speaks of the topic. */
export const TOPICS: { topic: RegExp; names: string[] }[] = [
  {
    topic: /buffer|marker|region|point|narrow|file.local|directory.local/i,
    names: names(`get-buffer-create set-buffer current-buffer save-current-buffer kill-buffer insert
      buffer-string point point-min point-max goto-char narrow-to-region widen save-restriction
      make-local-variable local-variable-p default-value set-default`),
  },
  {
    topic: /command|interactive|minibuffer/i,
    names: names(`interactive call-interactively commandp global-set-key key-binding kbd
      execute-kbd-macro`),
  },
  {
    topic: /message|reports|shows/i,
    names: names(`with-current-buffer save-excursion goto-char point point-max skip-chars-backward
      line-beginning-position buffer-substring buffer-string string-suffix-p`),
  },
  { topic: /file|load|director/i, names: names("write-region expand-file-name") },
  { topic: /document|doc string/i, names: names("documentation") },
  { topic: /expan[ds]|inline/i, names: names("macroexpand macroexpand-all") },
  { topic: /place|setter|generalized/i, names: names("setf") },
  { topic: /mode/i, names: names("add-hook text-mode") },
];

/** What a section is about, although the manual defines it in another. A library is named by `require`. */
export const SECTIONS: Record<string, string> = {
  "control/binding-conditionals": "require",
  "control/generators": "require prog1",
  "control/misprinted-examples": "/ format",
  "control/pcase-libraries": "require",
  "control/standard-errors": "user-error",
  "data-types/special-read-syntax": "read-from-string",
  "data-types/type-predicates": `atom arrayp bool-vector-p booleanp keywordp listp nlistp numberp
    recordp sequencep string-or-null-p vectorp wholenump`,
  "evaluation/deferred-evaluation": "require",
  "evaluation/special-forms": "indirect-function",
  "functions/closures": "functionp",
  "functions/core-advising-primitives": "set make-local-variable default-value",
  "functions/declare-form": "debug point get-advertised-calling-convention gv-get macroexpand-all",
  "functions/function-safety": "make-local-variable",
  "functions/mapping-functions": "make-char-table",
  "functions/obsolete-functions": "get-advertised-calling-convention",
  "functions/open-closures": "setf cl-defmethod",
  "functions/what-is-a-function": "subr-primitive-p",
  "loading/autoload": "symbol-function",
  "loading/how-programs-do-loading": "read",
  "macros/indenting-macros": "declare",
  "read-and-print/input-streams": "arrayp substring vconcat",
  "read-and-print/output-variables": "require buffer-string save-restriction widen",
  "records/records": "prin1-to-string read",
  "symbols/creating-symbols": "type-of",
  "variables/adding-generalized-variables": "require defalias",
  "variables/changing-major-mode": "current-local-map syntax-table standard-syntax-table",
  "variables/connection-local-variables": "require",
  "variables/creating-buffer-local": "memq macroexpand",
  "variables/default-value": "make-variable-buffer-local",
  "variables/file-local-variables": "default-boundp text-properties-at",
  "variables/misprinted-examples": "error-message-string",
  "variables/setting-generalized-variables": `require macroexpand caar cadr cdar cddr elt
    symbol-function symbol-plist make-hash-table gethash`,
  "variables/setting-variables": "defcustom",
  "variables/variable-scoping": "defconst",
  "variables/watching-variables": "kill-local-variable defvaralias",
};
