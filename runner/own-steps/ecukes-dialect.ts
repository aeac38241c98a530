/** ecukes reads a feature file in its own way. This respells one so that Gherkin reads the same. */

const STEP = /^(\s*)(given|when|then|and|but)\s+/i;
const HEADING = /^\s*(?:Feature|Rule|Background|Scenario(?: Outline)?|Examples):/;

const capitalized = (word: string): string => word[0].toUpperCase() + word.slice(1).toLowerCase();

export function fromEcukes(lines: readonly string[]): string[] {
  let margin: number | undefined;
  let place: "description" | "before-steps" | "steps" = "description";
  return lines.map((line) => {
    const start = line.trimStart();
    if (start.startsWith('"""') && place === "steps") {
      margin = margin === undefined ? line.length - start.length : undefined;
      return line.trimEnd();
    }
    // Whatever stands left of the quotes is cut off, and blanks at the end count.
    if (margin !== undefined) return " ".repeat(margin) + line.slice(margin);
    if (HEADING.test(line)) {
      place = /^(?:Feature|Rule):/.test(start) ? "description" : "before-steps";
      return line;
    }
    // A backslash in a cell escapes nothing.
    if (start.startsWith("|")) return line.replaceAll("\\", "\\\\");
    if (place === "description" || start.startsWith("@")) return line;
    if (!STEP.test(line)) return place === "steps" || start.startsWith("* ") ? "" : line;
    place = "steps";
    return line.replace(STEP, (_, blanks, keyword) => `${blanks}${capitalized(keyword)} `);
  });
}
