import { VERSION } from "../../support/version";
import type { Case } from "../case";

const EXPORT_FORMAT = 1;

export const casesAsJson = (cases: readonly Case[]): string =>
  `${JSON.stringify({ format: EXPORT_FORMAT, suiteVersion: VERSION, cases }, null, 1)}\n`;
