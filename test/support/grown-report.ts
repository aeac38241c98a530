import { createHash } from "node:crypto";

const word = (seed) => createHash("sha1").update(`${seed}`).digest("hex").slice(0, 7);
const words = (seed, length) => Array.from({ length }, (_, at) => word(`${seed} ${at}`)).join(" ");

function scenarioAt(at) {
  const [chapter, file, rule] = [450, 25, 5].map((size) => Math.floor(at / size));
  const forms = [0, 1, 2].map(
    (step) => `(op-${word(rule + step)} "${words(at + step / 4, 4)}" ${at})`,
  );
  return {
    id: `chapter-${chapter}/section-${file}/${word(at)}-${word(-at)}`,
    file: `features/chapter-${chapter}/section-${file}.feature`,
    line: at % 200,
    chapter: `chapter-${chapter}`,
    feature: `Section ${file}`,
    manual: `(elisp) Section ${file}`,
    rule: `It holds that ${words(`rule ${rule}`, 6)}`,
    name: `Case ${at} of ${words(`name ${at}`, 3)}`,
    tags: at % 7 === 0 ? ["@observed"] : [],
    steps: forms.map((form, line) => ({ text: `Then \`${form}\` returns \`${at}\``, line })),
    program: forms.join("\n"),
  };
}

function failureOf({ steps, program }, at) {
  const name = `op-${at % 900}`;
  return {
    step: steps[2].text,
    line: 2,
    expected: `${at}`,
    actual: `signal (void-function ${name})`,
    reproducer: `(progn\n${program})\n;; expected: ${at}`,
    missing: { kind: "function", name },
    blocked: at % 3 === 0 || undefined,
  };
}

/** Five targets on a suite of this size. The last fails nine in ten. Random words pack worse than Lisp does. */
export function grownReport(size) {
  const scenarios = Array.from({ length: size }, (_, at) => scenarioAt(at));
  const runs = [0, 1, 5, 30, 90].map((percent, index) => ({
    target: { name: `implementation-${index}`, version: "30.2", edition: 30 },
    partial: index >= 3 ? ["only some"] : undefined,
    scenarios: scenarios.map((scenario, at) =>
      (at * 37) % 100 < percent
        ? { ...scenario, status: "failed", failure: failureOf(scenario, at) }
        : { ...scenario, status: "passed" },
    ),
  }));
  return { format: 1, runs };
}
