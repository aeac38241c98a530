/** A buffer's text with signs in it for point and the mark. */
import { LEFT_OPEN, OPEN_TEXT } from "../../runner/case";
import { failing, returns, StepMistake, type Claim, type Step } from "./step";

/** As in the manual. Unlike a bar, it can stand in a table. */
const POINT = "-!-";
const MARK = "-^-";
const SIGN = /(-[!^]-)/;

/** Text and signs in turn, from a string literal. */
function partsOf(drawing: string): string[] {
  const parts = drawing.slice(1, -1).split(SIGN);
  const times = (sign: string): number => parts.filter((part) => part === sign).length;
  if (times(POINT) === 1 && times(MARK) <= 1) return parts;
  throw new StepMistake(
    `a drawing has one ${POINT} for point, and at most one ${MARK} for the mark`,
  );
}

function insertDrawing(drawing: string): string {
  const parts = partsOf(drawing);
  const forms = parts.filter(Boolean).map((part) => {
    if (part === POINT) return "(setq conformance--point (point))";
    return part === MARK ? "(set-mark (point))" : `(insert "${part}")`;
  });
  const activate = parts.includes(MARK) ? " (activate-mark) (setq deactivate-mark nil)" : "";
  return `(let (conformance--point) ${forms.join(" ")} (goto-char conformance--point)${activate})`;
}

function isDrawnAs(drawing: string): Claim {
  const isOpen = drawing === LEFT_OPEN || drawing === OPEN_TEXT;
  const hasMark = isOpen || partsOf(drawing).includes(MARK);
  const mark = `(and mark-active (mark t) (list (cons (mark t) "${MARK}")))`;
  const form = `(save-restriction
  (widen)
  (let ((text (buffer-substring-no-properties 1 (point-max)))
        (signs (cons (cons (point) "${POINT}") ${hasMark ? mark : "nil"})))
    (if (string-match-p "-[!^]-" text) ${failing("the buffer's own text has a sign of a drawing")})
    (dolist (sign (sort signs (lambda (a b) (> (car a) (car b)))) text)
      (setq text (concat (substring text 0 (1- (car sign))) (cdr sign) (substring text (1- (car sign))))))))`;
  return returns(form, drawing.replace(POINT + MARK, MARK + POINT));
}

export const drawings: Step[] = [
  {
    sentence: "the buffer is drawn as {text}",
    meaning: `Inserts the text, or checks the whole of it. \`${POINT}\` stands for point, and \`${MARK}\` for an active mark. A check without \`${MARK}\` says nothing of the mark.`,
    example: `Given the buffer is drawn as "a${MARK}b${POINT}cd"\nWhen I press "C-f"\nThen the buffer is drawn as "a${MARK}bc${POINT}d"`,
    arrange: insertDrawing,
    check: isDrawnAs,
  },
  {
    sentence: "the buffer is drawn as:",
    block: "text",
    meaning: "The same for several lines.",
    example: `Given the buffer is drawn as:\n  """\n  a${POINT}\n  b\n  """\nWhen I press "C-f"\nThen the buffer is drawn as:\n  """\n  a\n  ${POINT}b\n  """`,
    arrange: insertDrawing,
    check: isDrawnAs,
  },
];
