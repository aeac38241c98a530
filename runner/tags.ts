import { CAPABILITIES, CURRENT_EDITION, type Capability, type TargetInfo } from "../targets/target";
import type { Case } from "./case";

export const DYNAMIC_BINDING = "@dynamic-binding";

const valuesOf = (tags: readonly string[], name: string): string[] =>
  tags.filter((tag) => tag.startsWith(`@${name}:`)).map((tag) => tag.slice(name.length + 2));

export const needsOf = (tags: readonly string[]): Capability[] =>
  CAPABILITIES.filter((capability) => tags.includes(`@needs:${capability}`));

/** A misspelt tag would skip a scenario for ever, or run it where it cannot hold. */
export function tagProblem(tags: readonly string[]): string | undefined {
  const known: readonly string[] = CAPABILITIES;
  const need = valuesOf(tags, "needs").find((name) => !known.includes(name));
  if (need !== undefined) return `@needs:${need} is none of ${known.join(", ")}`;
  const edition = tags.find((tag) => /^@(?:since|until):(?!\d+$)/.test(tag));
  return edition && `${edition} must name a major version, such as ${CURRENT_EDITION}`;
}

/** Why the scenario does not apply to the target, if it does not. */
export function reasonToSkip({ tags, needs, steps }: Case, target: TargetInfo): string | undefined {
  if (steps.length === 0) return "it has no steps";
  const { edition } = target;
  const superseded = tags.includes("@superseded");
  if (superseded && edition !== "historical") return "superseded: only an older manual said so";
  if (!superseded && edition === "historical") return "not one of the superseded scenarios";
  const version = edition === "historical" ? CURRENT_EDITION : edition;
  const since = valuesOf(tags, "since").find((first) => version < Number(first));
  if (since) return `asserted only from edition ${since}`;
  const until = valuesOf(tags, "until").find((last) => version > Number(last));
  if (until) return `asserted only up to edition ${until}`;
  const lacking = needs.filter((need) => !target.capabilities.includes(need));
  return lacking.length > 0 ? `needs ${lacking.join(" and ")}, which the target lacks` : undefined;
}
