/** What each build of an edition says, and what they say together. */
import {
  decodeArity,
  decodeSpec,
  type FunctionFacts,
  type NameFacts,
  type VariableFacts,
} from "../../model/lisp/names/facts";
import { askEmacs } from "./ask-emacs";
import { LIBRARIES } from "./libraries";

interface Described {
  name: string;
  function?: Pick<FunctionFacts, "kind" | "alias"> & {
    code: FunctionFacts["code"] | "autoload";
    arity?: string;
    command?: true;
    spec?: string;
  };
  variable?: Partial<VariableFacts>;
  properties: string[];
}

interface Snapshot {
  version: string;
  features: string[];
  names: Described[];
}

export interface Build {
  command: string;
  version: string;
  features: { fresh: string[]; possible: string[] };
  names: Map<string, NameFacts>;
}

function functionFacts(
  fresh: Described["function"],
  loaded: Described["function"],
): FunctionFacts | undefined {
  const isReady = fresh !== undefined && fresh.code !== "autoload";
  const described = isReady ? fresh : loaded;
  if (!described) return undefined;
  return {
    presence: isReady ? "fresh" : fresh ? "autoload" : "library",
    kind: described.kind,
    // Whether a library is native-compiled depends on what this machine has run before.
    code: isReady ? (described.code as FunctionFacts["code"]) : "lisp",
    arity: decodeArity(described.arity ?? ""),
    alias: described.alias,
    command: !!described.command,
    spec: decodeSpec(described.spec),
  };
}

function variableFacts(
  fresh: Described["variable"],
  loaded: Described["variable"],
): VariableFacts | undefined {
  const described = fresh ?? loaded;
  if (!described) return undefined;
  const { special = false, constant = false, local, alias } = described;
  return { presence: fresh ? "fresh" : "library", special, constant, local, alias };
}

const union = (lists: readonly string[][]): string[] => [...new Set(lists.flat())];

export function askBuild(command: string): Build {
  const [fresh, loaded] = askEmacs(command, "list-names.el", LIBRARIES)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line) as Snapshot);
  const atFirst = new Map(fresh.names.map((described) => [described.name, described]));
  const names = new Map<string, NameFacts>();
  for (const after of loaded.names) {
    const before = atFirst.get(after.name);
    const facts = {
      function: functionFacts(before?.function, after.function),
      variable: variableFacts(before?.variable, after.variable),
      properties: union([before?.properties ?? [], after.properties]).sort(),
    };
    if (before ?? facts.function ?? facts.variable ?? facts.properties[0]) {
      names.set(after.name, facts);
    }
  }
  const features = { fresh: fresh.features, possible: loaded.features };
  return { command, version: fresh.version, features, names };
}

function agreed<Facts extends FunctionFacts | VariableFacts>(
  answers: readonly (Facts | undefined)[],
): Facts | undefined {
  const first = answers.find((answer) => answer !== undefined);
  if (!first) return undefined;
  const differ = (view: (answer?: Facts) => unknown): boolean =>
    answers.some((answer) => JSON.stringify(view(answer)) !== JSON.stringify(view(first)));
  if (!differ((answer) => answer)) return first;
  return differ((answer) => ({ ...answer, code: undefined }))
    ? { ...first, presence: "varies" }
    : { ...first, code: "lisp" };
}

export function mergeBuilds(builds: readonly Build[]): Pick<Build, "features" | "names"> {
  const names = new Map<string, NameFacts>();
  for (const name of union(builds.map((build) => [...build.names.keys()])).sort()) {
    const answers = builds.map((build) => build.names.get(name));
    names.set(name, {
      function: agreed(answers.map((facts) => facts?.function)),
      variable: agreed(answers.map((facts) => facts?.variable)),
      properties: union(answers.map((facts) => facts?.properties ?? [])).sort(),
    });
  }
  const fresh = builds[0].features.fresh.filter((feature) =>
    builds.every((build) => build.features.fresh.includes(feature)),
  );
  const possible = union(builds.map((build) => build.features.possible))
    .filter((feature) => !fresh.includes(feature))
    .sort();
  return { features: { fresh, possible }, names };
}
