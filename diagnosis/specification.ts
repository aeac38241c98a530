/** Where the manual defines an operation, and which bundled Rule says most plainly what it does. */
import { readFileSync } from "node:fs";
import { citationOf } from "../manual/coverage";
import { surelyNames, wordsOf } from "../manual/exercised";
import { BUNDLED_MANUALS, bundledIndex } from "../manual/manual-index";
import type { RuleReference } from "../reports/report";
import type { Case } from "../runner/case";
import { findFeatureFiles } from "../runner/features/find";
import { groupBy } from "../reports/scores";

interface Home {
  name: string;
  manual: string;
  folder?: string;
}

interface WrittenRule extends Required<Omit<RuleReference, "manual">> {
  manual?: string;
  /** Its text, down to the next Rule. */
  body: string;
}

const CITATION = /^\s*Manual: (\(.+)$/m;

/** Such a Rule says what an operation refuses, and not what it does. */
const ABOUT_ERRORS = /^\S+ (?:signals|rejects|refuses)/;

const readHomes = (): Home[] =>
  BUNDLED_MANUALS.flatMap((manual) =>
    bundledIndex(manual).chapters.flatMap(({ folder, nodes }) =>
      nodes.flatMap((node) =>
        node.definitions.map(({ name }) => ({
          name,
          folder,
          manual: citationOf(manual, node.name),
        })),
      ),
    ),
  );

/** The bundled files are plainly typed, and parsing them all would take far longer than a short run. */
function readRules(): WrittenRule[] {
  return findFeatureFiles([]).flatMap(({ path, shown }) => {
    const [head, ...bodies] = readFileSync(path, "utf8").split(/^(?= *Rule: )/m);
    if (head.includes("@signature")) return [];
    let line = head.split("\n").length;
    return bodies.map((body) => {
      const lines = body.split("\n");
      const rule = lines[0].trim().slice("Rule: ".length);
      const manual = (CITATION.exec(body) ?? CITATION.exec(head))?.[1];
      line += lines.length - 1;
      return { rule, file: shown, line: line - lines.length + 1, manual, body };
    });
  });
}

const referenceTo = ({ body: _body, ...reference }: WrittenRule): RuleReference => reference;

/** A name that stands only in an error's data is not what the Rule is about. */
function mostCalling(rules: readonly WrittenRule[], name: string): WrittenRule | undefined {
  const uses = ({ body }: WrittenRule): number =>
    body
      .replace(/ signals .*/g, "")
      .split(/[\s()'`]+/)
      .filter((word) => word === name).length;
  return rules.filter((rule) => uses(rule) > 0).sort((a, b) => uses(b) - uses(a))[0];
}

/** Reads what it needs when it is first asked, so a run with no failure pays nothing. */
export class Specification {
  private homes?: Map<string, Home[]>;
  private rules?: WrittenRule[];
  private readonly found = new Map<string, RuleReference | undefined>();

  homesOf(name: string): Home[] {
    return (this.homes ??= groupBy(readHomes(), (home) => home.name)).get(name) ?? [];
  }

  /** Whether the scenario's Rule names the operation, or cites the node that defines it. */
  isAbout({ rule, manual, featureManual }: Case, name: string): boolean {
    return (
      surelyNames(wordsOf(rule)).includes(name) ||
      this.homesOf(name).some((home) => home.manual === manual || home.manual === featureManual)
    );
  }

  isAboutSyntax({ chapter }: Case): boolean {
    return chapter === "data-types" || chapter === "read-and-print";
  }

  /** The first Rule about one of the library's own names. */
  ruleForLibrary(library: string): RuleReference | undefined {
    const best = (this.rules ??= readRules()).find(({ rule }) =>
      `${wordsOf(rule)[0]}-`.startsWith(`${library}-`),
    );
    return best && referenceTo(best);
  }

  ruleFor(name: string): RuleReference | undefined {
    if (!this.found.has(name)) this.found.set(name, this.search(name));
    return this.found.get(name);
  }

  private search(name: string): RuleReference | undefined {
    const nodes = this.homesOf(name).map(({ manual }) => manual);
    const using = (this.rules ??= readRules()).filter(({ body }) => body.includes(name));
    const atHome = using.filter(({ manual = "" }) => nodes.includes(manual));
    const naming = (rules: WrittenRule[]): WrittenRule | undefined =>
      rules.find(({ rule }) => wordsOf(rule)[0] === name && !ABOUT_ERRORS.test(rule)) ??
      rules.find(({ rule }) => wordsOf(rule)[0] === name) ??
      rules.find(({ rule }) =>
        (rules === atHome ? wordsOf(rule) : surelyNames(wordsOf(rule))).includes(name),
      );
    // A Rule of another node that merely mentions the name would send the reader astray.
    const best = nodes.length > 0 ? (naming(atHome) ?? mostCalling(atHome, name)) : naming(using);
    if (best) return referenceTo(best);
    return nodes.length > 0 ? { manual: nodes[0] } : undefined;
  }
}
