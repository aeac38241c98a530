import { InvalidArgumentError } from "commander";
import type { Edition } from "../targets/target";

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** For an option whose earlier value would be passed over in silence. */
export function once(value: string, earlier?: string): string {
  if (earlier === undefined || earlier === value) return value;
  throw new InvalidArgumentError(`This subcommand takes only one, and has '${earlier}' already.`);
}

export function integerBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

const SECONDS_IN_A_DAY = 86400;

export function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= SECONDS_IN_A_DAY) return Number(text);
  throw new InvalidArgumentError(`Give a number of seconds above 0, up to ${SECONDS_IN_A_DAY}.`);
}

export function edition(text: string): Edition {
  if (text === "historical") return text;
  if (/^\d{1,3}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a major version such as 28 or 30, or "historical".');
}

export function shard(text: string): { index: number; total: number } {
  const [index, total] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= total) return { index, total };
  throw new InvalidArgumentError("Give I/N, with I from 1 to N, such as 2/4.");
}

/** The options of every subcommand that starts a target. */
export interface TargetFlags {
  command?: string[];
  timeout?: number;
}

export const openOptions = (
  flags: TargetFlags,
): { command?: string[]; timeoutSeconds?: number } => ({
  command: flags.command,
  timeoutSeconds: flags.timeout,
});
