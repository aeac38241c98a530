import { parse } from "shell-quote";
import { UsageError } from "../support/usage-error";

const SINGLE_QUOTED = /'[^']*'/.source;
const DOUBLE_QUOTED = /"(?:[^"\\]|\\[^])*"/.source;
/** The start of \\server\share. Were its backslashes escaped, the next one would be doubled too. */
const NETWORK_PATH = /(?<![^\s"=])\\\\(?=[\w.?$-]+\\[^\\])/g;
const PIECE = new RegExp(`${SINGLE_QUOTED}|${DOUBLE_QUOTED}|(${NETWORK_PATH.source})|\\\\[^]`, "g");
const NEEDLESS_ESCAPE = /^\\[^\s"'\\$`|&;<>()[\]{}#*?!~]$/;

/** A backslash that has nothing to escape is part of a Windows path, so it is escaped itself. */
const keepingPaths = (command: string): string =>
  command.replace(PIECE, (piece, networkPath?: string) => {
    if (networkPath) return piece + piece;
    if (piece.startsWith('"')) return piece.replace(NETWORK_PATH, "$&$&");
    return NEEDLESS_ESCAPE.test(piece) ? `\\${piece}` : piece;
  });

/** Splits a command at blanks, minding quotes. No shell sees it, so nothing is expanded. */
export function commandWords(command: string): string[] {
  const words = parse(keepingPaths(command), (name) => `$${name}`).map((word) => {
    if (typeof word === "string") return word;
    if ("pattern" in word) return word.pattern;
    const syntax = "op" in word ? word.op : "#";
    throw new UsageError(`the command is given no shell, so "${syntax}" needs quotes: ${command}`);
  });
  if (!words[0]) throw new UsageError("the command is empty");
  return words;
}
