import { z } from "zod";
import { readJson } from "../support/json-file";
import { LIMITS } from "../support/limits";
import { CAUSE_KINDS, REPORT_FORMAT, STATUSES, type Report } from "./report";

// Loose objects: what a later release or another tool adds survives a merge.
const cause = z.looseObject({
  kind: z.enum(CAUSE_KINDS),
  operation: z.string().optional(),
  symptom: z.string(),
  form: z.string().optional(),
  specifiedBy: z
    .looseObject({ rule: z.string(), file: z.string(), line: z.int(), manual: z.string() })
    .partial()
    .optional(),
});

const failure = z.looseObject({
  step: z.string(),
  line: z.int(),
  expected: z.string(),
  actual: z.string(),
  reproducer: z.string(),
  missing: z.object({ kind: z.enum(["function", "variable"]), name: z.string() }).optional(),
  blocked: z.boolean().optional(),
  cause: cause.optional(),
  backtrace: z.array(z.string()).optional(),
  messages: z.array(z.string()).optional(),
});

const step = z.looseObject({
  text: z.string(),
  line: z.int(),
  docString: z.string().optional(),
  table: z.array(z.array(z.string())).optional(),
});

const scenario = z.looseObject({
  id: z.string(),
  feature: z.string(),
  rule: z.string(),
  name: z.string(),
  tags: z.array(z.string()),
  steps: z.array(step).optional(),
  program: z.string(),
  status: z.enum(STATUSES),
  file: z.string().optional(),
  line: z.int().optional(),
  chapter: z.string().optional(),
  manual: z.string().optional(),
  description: z.string().optional(),
  example: z.record(z.string(), z.string()).optional(),
  covers: z.array(z.string()).optional(),
  reason: z.string().optional(),
  unasserted: z
    .looseObject({
      holds: z.boolean(),
      step: z.string().optional(),
      expected: z.string().optional(),
      actual: z.string().optional(),
    })
    .optional(),
  failure: failure.optional(),
  known: z.boolean().optional(),
});

const covered = z.looseObject({ covered: z.int(), total: z.int(), names: z.array(z.string()) });

const run = z.looseObject({
  target: z.looseObject({
    name: z.string(),
    version: z.string(),
    edition: z.union([z.int(), z.literal("historical")]),
    capabilities: z.array(z.string()).optional(),
    remarks: z.array(z.string()).optional(),
  }),
  partial: z.array(z.string()).optional(),
  shard: z.object({ index: z.int().positive(), total: z.int().positive() }).optional(),
  suite: z.string().optional(),
  prelude: z.string().optional(),
  startedAt: z.string().optional(),
  seconds: z.number().optional(),
  coverage: z
    .array(z.looseObject({ manual: z.string(), nodes: covered, definitions: covered }))
    .optional(),
  milliseconds: z.array(z.number()).optional(),
  scenarios: z.array(scenario),
});

export const reportSchema: z.ZodType<Report> = z
  .looseObject({
    format: z.literal(REPORT_FORMAT, `this release reads only reports of format ${REPORT_FORMAT}`),
    suiteVersion: z.string().optional(),
    runs: z.array(run).min(1),
    comparisons: z.array(z.object({ before: z.int().min(0), after: z.int().min(0) })).optional(),
  })
  .meta({ title: "An elisp-conformance report" });

export const readReport = (path: string): Report =>
  readJson(path, reportSchema, LIMITS.reportBytes);
