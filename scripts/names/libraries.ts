/**
 * The libraries whose names are recorded besides those of a fresh Emacs: each that the model has
 * a part of, or that Emacs loads to run something that the model has or the manual defines.
 */
export const LIBRARIES = `
  backtrace bindat byte-opt bytecomp calc calc-aent calc-alg calc-arith calc-bin calc-comb
  calc-cplx calc-ext calc-forms calc-frac calc-funcs calc-lang calc-macs calc-math calc-misc
  calc-mode calc-poly calc-prog calc-vec calc-yank calccomp char-fold chistory cl-extra cl-lib
  cl-macs cl-print cl-seq cus-edit debug delsel derived disp-table dom easy-mmode edmacro files-x
  format-spec generator generic gv help-fns help-mode imenu inline iso8601 json kmacro let-alist
  loadhist map mule-util novice parse-time pcase pp rect regexp-opt ring rmc rx seq sort subr-x
  tabify text-property-search thingatpt thunk time time-date unsafep warnings`
  .trim()
  .split(/\s+/);
