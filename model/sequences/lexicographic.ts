/** (elisp) Sequence Functions: the order of strings, for `value<` and for Text Comparison. */

/** Zero when equal; else one more than the index of the first difference, negated if `a` is less. */
export function compareChars(a: readonly number[], b: readonly number[]): number {
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    if (a[index] !== b[index]) return (a[index] ?? -1) < (b[index] ?? -1) ? -index - 1 : index + 1;
  }
  return 0;
}
