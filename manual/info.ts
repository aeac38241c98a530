/** Reads an Info manual: one file or several, compressed or not. */
import { basename, dirname, join } from "node:path";
import type { Manual, ManualNode } from "./manual";
import { installedAs, manualNameOf, readManualFile } from "./manual-file";

const SEPARATOR = "\x1f";
/** Makeinfo puts a name that holds a comma or a colon between these. */
const QUOTE = "\x7f";

function pointer(header: string, key: string): string | undefined {
  const found = new RegExp(`(?:^|[\\s,])${key}: *(?:${QUOTE}(.*?)${QUOTE}|([^,\\t]+))`).exec(
    header,
  );
  return (found?.[1] ?? found?.[2])?.trim();
}

function nodesIn(source: string, file: string): ManualNode[] {
  const nodes: ManualNode[] = [];
  let line = 1;
  for (const [index, part] of source.split(SEPARATOR).entries()) {
    const lines = part.split("\n");
    const header = index > 0 && lines[1]?.startsWith("File:") ? lines[1] : "";
    const name = pointer(header, "Node");
    if (name) {
      const text = lines.slice(2).join("\n");
      nodes.push({ name, up: pointer(header, "Up"), text, origin: { file, line: line + 2 } });
    }
    line += lines.length - 1;
  }
  return nodes;
}

/** The files of a split manual, which its first file lists. */
function partsOf(source: string, path: string): string[] {
  const table = source.split(SEPARATOR).find((part) => part.startsWith("\nIndirect:\n")) ?? "";
  return [...table.matchAll(/^(.+): \d+$/gm)].map(([, name]) =>
    installedAs(join(dirname(path), basename(name))),
  );
}

export const isInfo = (source: string): boolean => source.includes(`${SEPARATOR}\n`);

export function parseInfo(source: string, path: string): Manual {
  const inParts = partsOf(source, path).flatMap((part) => nodesIn(readManualFile(part), part));
  const ownName = /^File: *([^,\s]+),\s+Node:/m.exec(source)?.[1];
  const nodes = [...nodesIn(source, path), ...inParts];
  return { name: manualNameOf(ownName ?? path), nodes, warnings: [] };
}
