/**
 * Libraries that programs tend to autoload one after another. Each newly loaded library costs a
 * restart, so the first of a group brings the others along.
 */
const GROUPS = [
  "kmacro edmacro novice derived easy-mmode generic time-date",
  `calc-ext calc-aent calccomp calc-alg calc-arith calc-bin calc-comb calc-cplx calc-forms calc-frac
   calc-lang calc-math calc-menu calc-misc calc-mtx calc-prog calc-stuff calc-vec`,
].map((names) => names.split(/\s+/));

export const withCompanions = (libraries: readonly string[]): string[] => [
  ...libraries,
  ...GROUPS.filter((group) => group.some((name) => libraries.includes(name))).flat(),
];
