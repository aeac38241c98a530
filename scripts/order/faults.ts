/** Finds where a file of the model reaches above its place in model/order.json. */
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { CHAPTERS } from "../../model/chapters";
import * as policies from "../../model/editions/policies";
import order from "../../model/order.json";
import { homes } from "./homes";

const MODEL = `${__dirname}/../../model`;

const IMPORT = /\bfrom "(\.[^"]*)"/g;
const USE_BY_NAME =
  /\b(call|[gs]etValue|findValue|isSet|setLocal|findDefault|setDefault|runHook\w*)\(\s*(above\()?"([^"]+)"/g;

const POLICY = /^(?:export )?const (\w+) = policy\b/gm;

const rankOf = (folder: string): number => (CHAPTERS as string[]).indexOf(folder);

/** In Calc, the loose files are below every folder, and the index is above them all. */
const calcRank = (part = "index.ts"): number =>
  part === "index.ts" ? Infinity : order.calc.indexOf(part);

function mayImport(file: string, imported: string): boolean {
  const [[chapter, part], [other, otherPart]] = [file.split("/"), imported.split("/")];
  if (chapter === "calc" && other === "calc") return calcRank(otherPart) <= calcRank(part);
  return rankOf(other) >= 0 && rankOf(other) <= rankOf(chapter);
}

/** The file is named from the model's folder, as in `text/killing.ts`. */
export function faultsIn(file: string, source: string): string[] {
  const [chapter, part, inner] = file.split("/");
  if (part === undefined || chapter === "editions") return [];
  if (rankOf(chapter) < 0) return [`${file}: order.json has no chapter ${chapter}`];
  if (chapter === "calc" && inner && calcRank(part) < 0) {
    return [`${file}: order.json has no ${part} among the folders of Calc`];
  }
  const imports = [...source.matchAll(IMPORT)]
    .map(([, path]) => posix.join(posix.dirname(file), path))
    .filter((imported) => !mayImport(file, imported))
    .map((imported) => `imports ${imported}, which is above it`);
  const uses = [...source.matchAll(USE_BY_NAME)].flatMap(([, verb, marked, name]) => {
    const home = homes[verb === "call" ? "functions" : "variables"].get(name);
    if (home === undefined || rankOf(home) > rankOf(chapter) === Boolean(marked)) return [];
    return `${name} belongs to ${home}: write ${marked ? `"${name}", without above` : `above("${name}")`}`;
  });
  const unlisted = [...source.matchAll(POLICY)]
    .filter(([, name]) => !(name in policies))
    .map(([, name]) => `the policy ${name} is not in editions/policies.ts`);
  return [...new Set([...imports, ...uses, ...unlisted])].map((fault) => `${file}: ${fault}`);
}

export const faultsInModel = (): string[] =>
  readdirSync(MODEL, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => faultsIn(file, readFileSync(`${MODEL}/${file}`, "utf8")));
