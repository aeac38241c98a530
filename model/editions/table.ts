/** The one list of editions. It is only data, so that reading it does not load the model. */

interface EditionRow {
  /** The releases of GNU Emacs on which the suite's verdicts were checked. */
  checkedOn: readonly string[];
  /** The folder beside this file that says how the edition differs from the current one. */
  delta?: string;
}

export const EDITIONS = {
  "28": { checkedOn: ["28.2"], delta: "emacs-28" },
  "30": { checkedOn: ["30.1", "30.2"] },
  /** What older revisions of the manual described, and no release that is at hand does. */
  historical: { checkedOn: [], delta: "historical" },
} as const satisfies Record<string, EditionRow>;

/** The edition that the chapters of the model describe. */
export const CURRENT_EDITION = 30;

export type ModelEdition = keyof typeof EDITIONS;
export type DeltaName = Extract<(typeof EDITIONS)[ModelEdition], { delta: string }>["delta"];

/** As the API and the reports write an edition: a release is a number. */
export type Written<Name> = Name extends `${infer Major extends number}` ? Major : Name;

export const MODEL_EDITIONS = Object.keys(EDITIONS) as ModelEdition[];

export const isModelEdition = (name: string): name is ModelEdition => Object.hasOwn(EDITIONS, name);

export const written = (name: ModelEdition): Written<ModelEdition> =>
  (Number(name) || name) as Written<ModelEdition>;

/** The editions that are releases of GNU Emacs, oldest first. */
export const RELEASES = MODEL_EDITIONS.filter((name) => EDITIONS[name].checkedOn.length > 0);

/** For a release that the table lacks: the next one that it has, or else the last. */
export function nearestEdition(edition: number | ModelEdition): ModelEdition {
  if (typeof edition === "string") return edition;
  return RELEASES.find((name) => Number(name) >= edition) ?? RELEASES[RELEASES.length - 1];
}

/** What must be said of results on an edition that the table lacks. */
export function uncheckedRemark(edition: number | ModelEdition): string | undefined {
  if (isModelEdition(`${edition}`)) return undefined;
  const checked = RELEASES.flatMap((name) => EDITIONS[name].checkedOn).join(", ");
  return `The suite was never checked on GNU Emacs ${edition} (only on ${checked}), so a failure may be a difference between releases.`;
}
