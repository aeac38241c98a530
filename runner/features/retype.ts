/**
 * Gherkin takes "Scenario : a", or a tab after "Then", for prose, and what they begin would vanish.
 * This spells such keywords properly, and leaves real prose and doc strings alone.
 */
import { resemblesSentence } from "../../steps/matching";
import { trimmed, type HeadingKind, type HeadingLine, type Keywords } from "./keywords";

/** What the last line that was no prose began. Prose can only follow a heading. */
type Place = HeadingKind | "step" | "other";

const DOC_STRING = /^(?:"""|```)/;

const isEmpty = (line: string): boolean => /^\s*(?:#|$)/.test(line);
const indentOf = (line: string): number => line.length - line.trimStart().length;

class Retyper {
  private place: Place = "other";
  private closer?: string;

  constructor(
    private readonly lines: readonly string[],
    private readonly keywords: Keywords,
  ) {}

  properLine(index: number): string {
    const line = this.lines[index];
    const start = line.trimStart();
    if (this.closer) {
      if (start.startsWith(this.closer)) this.closer = undefined;
      return line;
    }
    if (isEmpty(start) || start.startsWith("|")) {
      if (this.place === "examples" && start.startsWith("|")) this.place = "other";
      return line;
    }
    if (start.startsWith("@")) this.place = "other";
    if (this.place === "step") this.closer = DOC_STRING.exec(start)?.[0];
    return this.asHeading(index) ?? this.asStep(line) ?? line;
  }

  private get awaitsFirstStep(): boolean {
    return this.place === "scenario" || this.place === "background";
  }

  private asHeading(index: number): string | undefined {
    const line = this.lines[index];
    const heading = this.keywords.headingIn(line);
    if (!heading || !this.counts(heading, index)) return undefined;
    this.place = heading.kind;
    return heading.isExact ? line : heading.proper;
  }

  private asStep(line: string): string | undefined {
    const step = (this.awaitsFirstStep || this.place === "step") && this.keywords.stepIn(line);
    if (!step) return undefined;
    const isBullet = step.keyword === "*" && !step.isExact && this.awaitsFirstStep;
    if (isBullet && !resemblesSentence(step.text)) return undefined;
    this.place = "step";
    return step.isExact ? line : step.proper;
  }

  private counts(heading: HeadingLine, index: number): boolean {
    const { kind, keyword } = heading;
    if (this.place === "step" || this.place === "other") return true;
    if (kind === "feature") return false;
    if (kind === "examples")
      return heading.isExact && (this.place === "scenario" || this.place === "examples");
    if (heading.isExact)
      return kind !== "background" || this.place === "feature" || this.place === "rule";
    // Here it might be prose, so what follows decides.
    if (this.awaitsFirstStep) return false;
    const hasItsCase = trimmed(this.lines[index]).replace(/\s+/g, " ").startsWith(keyword);
    if (kind === "rule") return hasItsCase && this.hasHeadingInside(index);
    const step = this.keywords.stepIn(this.lineAfter(index, (line) => !isEmpty(line)));
    const isRareInProse = hasItsCase && kind === "scenario" && keyword !== "Example";
    return step !== undefined && (isRareInProse || resemblesSentence(step.text));
  }

  private hasHeadingInside(index: number): boolean {
    const next = this.lineAfter(index, (line) => this.keywords.headingIn(line) !== undefined);
    return indentOf(next) > indentOf(this.lines[index]);
  }

  private lineAfter(index: number, isWanted: (line: string) => boolean): string {
    for (let at = index + 1; at < this.lines.length; at++) {
      if (isWanted(this.lines[at])) return this.lines[at];
    }
    return "";
  }
}

export function retype(lines: readonly string[], keywords: Keywords): string[] {
  const retyper = new Retyper(lines, keywords);
  return lines.map((_, index) => retyper.properLine(index));
}
