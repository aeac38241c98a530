/**
 * (elisp) Character Properties, as `npm run data:unicode` records them from GNU Emacs. The host's
 * own tables would change with its version of Unicode.
 */
import { policy } from "../session";
import current from "./characters.json";
import { INHERITED, Runs } from "./runs";

export type CharacterTables = typeof current;

/** Where an older edition's tables differ. */
export const olderCharacterTables = policy<CharacterTables | undefined>(undefined);

/** Each table is parsed when it is first needed. */
export function characterProperty(name: keyof CharacterTables): (char: number) => string {
  const parsed = new Map<CharacterTables, Runs>();
  const valueIn = (tables: CharacterTables, char: number): string => {
    let runs = parsed.get(tables);
    if (!runs) parsed.set(tables, (runs = new Runs(tables[name])));
    return runs.at(char);
  };
  return (char) => {
    const older = olderCharacterTables();
    const value = older ? valueIn(older, char) : INHERITED;
    return value === INHERITED ? valueIn(current, char) : value;
  };
}

/** Two letters, such as "Lu". */
export const generalCategory = characterProperty("generalCategory");

export const isMark = (char: number): boolean => generalCategory(char)[0] === "M";
export const isAlphabetic = (char: number): boolean => /^(?:[LM]|Nl)/.test(generalCategory(char));
export const isAlphanumeric = (char: number): boolean =>
  isAlphabetic(char) || generalCategory(char) === "Nd";
