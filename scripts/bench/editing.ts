/** The model editing a large buffer, beside Emacs's interpreter on the same forms. */
import { BATCH, ours, race, type Command, type Comparison } from "./measure";

const LINES = 100_000;
const ROUNDS = 5;

const fill = (lines: number): string =>
  `(dotimes (i ${lines}) (insert "line " (number-to-string i) " of the quick brown fox\\n"))`;

/** What follows the filling of the buffer. */
const WORKLOADS = {
  replacing: `(goto-char (point-min))
    (while (re-search-forward "qu[a-z]+" nil t) (replace-match "slow"))`,
  "setting properties": `(goto-char (point-min))
    (while (not (eobp))
      (put-text-property (point) (line-end-position) 'face 'bold)
      (forward-line 1))`,
};

const program = (...forms: string[]): string => `(with-temp-buffer ${forms.join(" ")} (point))`;
const onModel = (form: string): Command => ours("eval", "--timeout", "120", form);
const onEmacs = (form: string): Command => [...BATCH, "--eval", form];

/** The milliseconds that each kind of work adds to the run that it builds on. */
function timesOf(command: (form: string) => Command, lines: number): number[] {
  const programs = [
    program(),
    program(fill(lines)),
    ...Object.values(WORKLOADS).map((work) => program(fill(lines), work)),
  ];
  const [empty, filled, ...others] = race(ROUNDS, ...programs.map(command));
  return [filled - empty, ...others.map((time) => time - filled)].map((time) => time * 1000);
}

export function editing(): Comparison[] {
  const [model, emacs] = [timesOf(onModel, LINES), timesOf(onEmacs, LINES)];
  const fourfold = timesOf(onModel, 4 * LINES);
  return ["inserting", ...Object.keys(WORKLOADS)].flatMap((work, index) => [
    {
      work: `${work}, 100,000 lines`,
      peer: "Emacs's interpreter",
      figures: [model[index], emacs[index]],
      unit: "ms",
      goal: { atMost: 3 },
    },
    {
      work: `${work}, 400,000 lines`,
      peer: "100,000 lines",
      figures: [fourfold[index], model[index]],
      unit: "ms",
      goal: { atMost: 4.4 },
    },
  ]);
}
