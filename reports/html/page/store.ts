/** The report's data, unpacked as it is needed. */
import {
  ROWS_IN_A_PART,
  type Details,
  type Mark,
  type PageIndex,
  type PageRule,
  type Row,
} from "../page-data";

async function unpack<Data>(id: string): Promise<Data> {
  const { type, text } = document.getElementById(id) as HTMLScriptElement;
  if (type === "application/json") return JSON.parse(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return new Response(
    new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")),
  ).json();
}

export interface Scenario extends Omit<Row, "rule"> {
  place: number;
  rule: PageRule;
}

export const isFailing = ({ status }: Mark): boolean => status !== "passed" && status !== "skipped";

export class Store {
  readonly scenarios: Scenario[];
  private readonly parts: Promise<Details[]>[] = [];
  private ids?: Map<string, Scenario>;

  private constructor(readonly index: PageIndex) {
    this.scenarios = index.rows.map((row, place) => ({
      ...row,
      place,
      rule: index.rules[row.rule],
    }));
  }

  static async open(): Promise<Store> {
    return new Store(await unpack("data-index"));
  }

  /** The places of the runs that an address asks for. */
  runsOf(run?: string): number[] {
    return [...this.index.runs.keys()].filter((at) => run === undefined || `${at}` === run);
  }

  withId(id: string): Scenario | undefined {
    return (this.ids ??= new Map(this.scenarios.map((each) => [each.id, each]))).get(id);
  }

  markOf({ place }: Scenario, run: number): Mark | undefined {
    const { marks, markOf } = this.index.runs[run];
    return markOf[place] < 0 ? undefined : marks[markOf[place]];
  }

  async detailsOf({ place }: Scenario): Promise<Details> {
    return (await this.part(Math.floor(place / ROWS_IN_A_PART)))[place % ROWS_IN_A_PART];
  }

  async allDetails(): Promise<Details[]> {
    const length = Math.ceil(this.scenarios.length / ROWS_IN_A_PART);
    return (await Promise.all(Array.from({ length }, (_, at) => this.part(at)))).flat();
  }

  private part(at: number): Promise<Details[]> {
    return (this.parts[at] ??= unpack(`data-${at}`));
  }
}
