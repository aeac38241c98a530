/** What the programs of a run go without, so that the rest of them can be compared. */
import { progn, splitForms } from "../support/lisp-text";
import type { Forms } from "./area";

export const wordsOf = (lisp: string): string[] => lisp.split(/[\s()[\]'"#`,@]+/);

const DEFINITION = /^\(def(?:un|macro|ine-\w+-mode) (\S+)/;

export function partsOf(form: string): Forms | undefined {
  const body = /^\(progn\s([^]*)\)$/.exec(form)?.[1];
  return body === undefined ? undefined : splitForms(body);
}

export class LeftOut {
  /** Functions and variables that the target does not have. */
  readonly lacking = new Set<string>();
  /** Operations, or whole forms, that differ so often that they would hide all else. */
  readonly explained = new Set<string>();

  /** The programs' own functions whose definitions have gone. */
  readonly orphans = new Set<string>();

  concerns(form: string): boolean {
    if (this.lacking.size + this.explained.size === 0) return false;
    // An operation that differs on odd arguments may still serve a function that every program needs.
    const isSpared = DEFINITION.test(form);
    return (
      this.explained.has(form) ||
      wordsOf(form).some(
        (word) =>
          this.lacking.has(word) ||
          this.orphans.has(word) ||
          (!isSpared && this.explained.has(word)),
      )
    );
  }

  /** Whatever calls a function of the set-up goes with its definition. */
  followDefinitions(setup: Forms): void {
    const definitions = setup.flatMap((form) => partsOf(form) ?? [form]);
    for (let before = -1; before < this.orphans.size;) {
      before = this.orphans.size;
      for (const form of definitions) {
        const name = DEFINITION.exec(form)?.[1];
        if (name && this.concerns(form)) this.orphans.add(name);
      }
    }
  }

  /** A `progn` loses only the forms at fault, so that a set-up keeps its other definitions. */
  from(forms: Forms): Forms {
    return forms.flatMap((form) => {
      if (!this.concerns(form)) return [form];
      const rest = this.explained.has(form) ? [] : this.from(partsOf(form) ?? []);
      return rest.length > 0 ? [progn(rest)] : [];
    });
  }
}
