const VECTOR_CLAUSE = `((vectorp object)
         (princ "[")
         (let ((index 0))
           (while (< index (length object))
             (if (< 0 index) (princ " "))
             (conformance--print (aref object index))
             (setq index (+ index 1))))
         (princ "]"))`;

/** For an implementation whose printer, `primitive`, has its host's notation for nil, t or vectors. */
export const listPrinter = (
  primitive: string,
  vectors: boolean,
): string => `(fset 'conformance--print (function (lambda (object)
  (cond ((if object nil t) (princ "nil"))
        ((eq object t) (princ "t"))
        ((consp object)
         (princ "(")
         (while (consp object)
           (conformance--print (car object))
           (setq object (cdr object))
           (if object (princ (if (consp object) " " " . "))))
         (if object (conformance--print object))
         (princ ")"))
        ${vectors ? VECTOR_CLAUSE : ""}
        (t (${primitive} object))))))`;
