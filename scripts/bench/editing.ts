/** The model editing a large buffer, beside Emacs's interpreter on the same forms. */
import { execFileSync } from "node:child_process";
import { packagePath } from "../../support/package-root";
import { BATCH, type Command, type Comparison } from "./measure";

const LINES = 100_000;
const ROUNDS = 5;

/** Each works on the text that the one before has left. */
const workloads = (lines: number): Record<string, string> => ({
  inserting: `(progn
    (set-buffer (generate-new-buffer " lines"))
    (dotimes (i ${lines}) (insert "line " (number-to-string i) " of the quick brown fox\\n")))`,
  replacing: `(progn
    (goto-char (point-min))
    (while (re-search-forward "qu[a-z]+" nil t) (replace-match "slow")))`,
  "setting properties": `(progn
    (goto-char (point-min))
    (while (not (eobp))
      (put-text-property (point) (line-end-position) 'face 'bold)
      (forward-line 1)))`,
});

/** Both commands print the milliseconds of each form, by the wall clock and without starting up. */
const onModel = (forms: string[]): Command => [
  process.execPath,
  "-e",
  `const editor = require(process.argv[1]).createEditor({ timeoutSeconds: 120 });
   for (const form of process.argv.slice(2)) {
     const started = performance.now();
     const outcome = editor.evaluate(form);
     if (outcome.value !== "nil") throw new Error(JSON.stringify(outcome));
     console.log(String(performance.now() - started));
   }`,
  packagePath("dist", "index.js"),
  ...forms,
];

const onEmacs = (forms: string[]): Command => [
  ...BATCH,
  ...forms.flatMap((form) => [
    "--eval",
    `(let ((started (float-time))) ${form} (print (* 1000 (- (float-time) started))))`,
  ]),
];

const timesOf = ([program, ...args]: Command): number[] =>
  execFileSync(program, args, { encoding: "utf8" }).trim().split(/\s+/).map(Number);

export function editing(): Comparison[] {
  const [forms, fourfold] = [LINES, 4 * LINES].map((lines) => Object.values(workloads(lines)));
  const commands = [onModel(forms), onEmacs(forms), onModel(fourfold)];
  const rounds = Array.from({ length: ROUNDS }, () => commands.map(timesOf));
  return Object.keys(workloads(LINES)).flatMap((work, index) => {
    const [model, emacs, larger] = commands.map(
      (_, command) =>
        rounds.map((round) => round[command][index]).sort((a, b) => a - b)[ROUNDS >> 1],
    );
    return [
      {
        work: `${work}, 100,000 lines`,
        peer: "Emacs's interpreter",
        figures: [model, emacs],
        unit: "ms",
        goal: { atMost: 3 },
      },
      {
        work: `${work}, 400,000 lines`,
        peer: "100,000 lines",
        figures: [larger, model],
        unit: "ms",
        goal: { atMost: 4.4 },
      },
    ];
  });
}
