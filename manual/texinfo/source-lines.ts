/** The lines of Texinfo that Info would be made from: files included, flags and macros applied. */
import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { UsageError } from "../../support/usage-error";
import type { Place } from "../manual";
import { readManualFile } from "../manual-file";

export interface SourceLine extends Place {
  text: string;
}

export const COMMAND_LINE = /^\s*@([a-zA-Z]+)(?:\s+(.*))?$/;

const NOT_FOR_INFO =
  /^(?:ignore|titlepage|copying|direntry|menu|ifnotinfo|(?:if)?(?:tex|html|xml|docbook|latex)|ifplaintext)$/;
const FOR_INFO = /^(?:ifinfo|ifnot\w+|ifset|ifclear|group|cartouche)$/;
const COMMENT = /(?<!@)((?:@@)*)@(?:c|comment)(?![\w{-]).*/;

export class Source {
  readonly lines: SourceLine[] = [];
  readonly warnings: string[] = [];
  private readonly flags = new Map<string, string>();
  private readonly macros = new Map<string, { parameters: string[]; body: string }>();

  constructor(source: string, path: string) {
    this.read(source, path, []);
  }

  private read(source: string, file: string, within: readonly string[]): void {
    const lines = source.split("\n");
    for (let at = 0; at < lines.length; at++) {
      const place = { file, line: at + 1 };
      const text = lines[at].replace(COMMENT, "$1");
      if (text !== lines[at] && text.trim() === "") continue;
      const [, command = "", rest = ""] = COMMAND_LINE.exec(text.trimEnd()) ?? [];
      if (command === "bye") return;
      if (this.isLeftOut(command, rest) || /^(?:r?macro|verbatim)$/.test(command)) {
        const end = endOfBlock(lines, command, place);
        this.block(command, rest, lines.slice(at + 1, end), place);
        at = end;
      } else if (command === "include") this.include(this.expanded(rest), place, within);
      else if (command === "set") this.flags.set(rest.split(" ")[0], rest.replace(/^\S+\s*/, ""));
      else if (command === "clear") this.flags.delete(rest);
      else if (!FOR_INFO.test(command === "end" ? rest : command)) {
        const parts = this.expanded(text).split("\n");
        this.lines.push(...parts.map((part) => ({ ...place, text: part })));
      }
    }
  }

  private isLeftOut(command: string, flag: string): boolean {
    if (command === "ifset") return !this.flags.has(flag);
    return command === "ifclear" ? this.flags.has(flag) : NOT_FOR_INFO.test(command);
  }

  private block(command: string, heading: string, body: string[], { file, line }: Place): void {
    if (command === "verbatim") {
      const texts = [
        "@example",
        ...body.map((text) => text.replace(/[@{}]/g, "@$&")),
        "@end example",
      ];
      this.lines.push(...texts.map((text, at) => ({ file, line: line + at, text })));
    } else if (command.endsWith("macro")) {
      const [name, ...parameters] = heading.match(/[\w-]+/g) ?? [""];
      this.macros.set(name, { parameters, body: body.join("\n") });
    }
  }

  private expanded(text: string): string {
    const call = /@@|@([\w-]+)\{((?:[^{}]|\{[^{}]*\})*)\}/g;
    return text.replace(call, (whole, name: string | undefined, given: string) => {
      if (name === undefined) return whole;
      if (name === "value") return this.flags.get(given) ?? whole;
      const macro = this.macros.get(name);
      const inner = this.expanded(given);
      if (!macro) return `@${name}{${inner}}`;
      const values = macro.parameters.length > 1 ? inner.split(/(?<!\\),\s*/) : [inner];
      return macro.body.replace(
        /\\([\w-]*)\\/g,
        (_, parameter) => values[macro.parameters.indexOf(parameter)] ?? "\\",
      );
    });
  }

  /** A licence or a generated file is often not at hand, and the rest is still worth reading. */
  private include(name: string, { file, line }: Place, within: readonly string[]): void {
    const path = isAbsolute(name) ? name : join(dirname(file), name);
    if (!existsSync(path)) {
      this.warnings.push(`${file}:${line}: there is no file ${name} to include`);
    } else if (within.includes(realpathSync(path))) {
      throw new UsageError(`${file}:${line}: ${name} includes itself`);
    } else this.read(readManualFile(path), path, [...within, realpathSync(path)]);
  }
}

function endOfBlock(lines: readonly string[], command: string, { file, line }: Place): number {
  for (let at = line, depth = 1; at < lines.length; at++) {
    const [, name, rest] = COMMAND_LINE.exec(lines[at].replace(COMMENT, "$1").trimEnd()) ?? [];
    if (name === command && command.startsWith("if")) depth++;
    if (name === "end" && rest === command && --depth === 0) return at;
  }
  throw new UsageError(`${file}:${line}: this @${command} has no "@end ${command}"`);
}
