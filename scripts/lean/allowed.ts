/** The Lisp that a scenario of the core language may lean on, beside its own subject. */

const names = (text: string): string[] => text.trim().split(/\s+/);

/** What an implementation must have before it can earn a core chapter. */
export const BASE: Record<string, string[]> = {
  "Special forms": names(`quote function progn if cond and or while let let* setq defvar
    condition-case catch unwind-protect`),
  Definitions: names("lambda defun defmacro"),
  Calls: names("funcall apply eval throw signal"),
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
  records: names("record"),
  "hash-tables": names("make-hash-table puthash gethash remhash hash-table-count"),
  symbols: names("intern intern-soft obarray-make symbol-value symbol-function symbol-plist"),
  evaluation: names("fset set"),
  control: names("error"),
  variables: names(`set symbol-value default-value set-default make-local-variable
    local-variable-p get-buffer-create set-buffer current-buffer`),
  functions: names("fset defalias symbol-function advice-add add-function"),
  macros: names("macroexpand macroexpand-1"),
  "read-and-print": names("read prin1-to-string intern"),
  loading: names("load provide require featurep write-region expand-file-name"),
  nonascii: names(`string unibyte-string multibyte-string-p string-bytes string-to-multibyte
    encode-coding-string decode-coding-string insert buffer-string point current-buffer copy-marker`),
};
