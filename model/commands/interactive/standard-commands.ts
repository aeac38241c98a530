/** The commands of a fresh GNU Emacs, as scripts/standard-commands.el records them. */
import { policy, type LispSymbol } from "../../lisp/kernel";
import emacs30 from "./command-names.json";

let parsed: Set<string> | undefined;

/** Most runs never ask, so the set is not built at start-up. */
const commandsOf30 = (): Set<string> => (parsed ??= new Set(emacs30.split(" ")));

/** The names that are commands either in the edition or in Emacs 30, and not in both. */
export const differingCommands = policy(new Set<string>());

export const isStandardCommand = ({ name, interned }: LispSymbol): boolean =>
  interned && commandsOf30().has(name) !== differingCommands().has(name);
