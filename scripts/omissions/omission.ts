/** An omission is one way to ignore an argument or a variable, such as "push-mark: argument 2". */

interface Planted {
  /** The omission that the model commits now. */
  active?: string;
  /** The omissions that would have changed something, since this set was last replaced. */
  met: Set<string>;
}

export const planted: Planted = { met: new Set() };

/** Every omission that the definitions and the scenarios so far allow. */
export const possible = new Set<string>();

/** Called where the omission would matter. True when the model is to commit it. */
export function commits(omission: string): boolean {
  planted.met.add(omission);
  return planted.active === omission;
}

export const ofArgument = (name: string, index: number): string => `${name}: argument ${index + 1}`;
export const ofReading = (variable: string): string => `${variable}: never read`;
export const ofSetting = (variable: string): string => `${variable}: never set`;

export const subjectOf = (omission: string): string =>
  omission.slice(0, omission.lastIndexOf(": "));
export const isOfArgument = (omission: string): boolean => /: argument \d+$/.test(omission);

/** The omissions that no scenario can catch, under the reason why. */
export type Unseen = Record<string, string[]>;
