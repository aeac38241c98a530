/** What the programs of a run go without, so that the rest of them can be compared. */
import { progn, splitForms } from "../support/lisp-text";
import type { Forms } from "./area";

export const wordsOf = (lisp: string): string[] => lisp.split(/[\s()[\]'"#`,@]+/);

export class LeftOut {
  /** Functions and variables that the target does not have. */
  readonly lacking = new Set<string>();
  /** Operations, or whole forms, that differ so often that they would hide all else. */
  readonly explained = new Set<string>();

  concerns(form: string): boolean {
    if (this.lacking.size + this.explained.size === 0) return false;
    return [form, ...wordsOf(form)].some(
      (word) => this.lacking.has(word) || this.explained.has(word),
    );
  }

  /** A `progn` loses only the forms at fault, so that a set-up keeps its other definitions. */
  from(forms: Forms): Forms {
    return forms.flatMap((form) => {
      if (!this.concerns(form)) return [form];
      const body = /^\(progn\s([^]*)\)$/.exec(form)?.[1];
      const rest = body && !this.explained.has(form) ? this.from(splitForms(body)) : [];
      return rest.length > 0 ? [progn(rest)] : [];
    });
  }
}
