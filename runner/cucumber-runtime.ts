/**
 * Runs pickles through Cucumber's runtime. Its public entry point reads the files itself, as UTF-8
 * and by glob, and keeps every message until the end; hence these imports, and the exact version.
 */
import { EventEmitter } from "node:events";
import { Coordinator } from "@cucumber/cucumber/lib/runtime/coordinator";
import { InProcessAdapter } from "@cucumber/cucumber/lib/runtime/serial/adapter";
import { SupportCodeLibraryBuilder } from "@cucumber/cucumber/lib/support_code_library_builder/index";
import type { SupportCodeLibrary } from "@cucumber/cucumber/lib/support_code_library_builder/types";
import { IdGenerator, type GherkinDocument, type Pickle } from "@cucumber/messages";
import { defineSteps, type World } from "../steps/world";

const OPTIONS = {
  dryRun: false,
  failFast: false,
  filterStacktraces: false,
  parallel: 0,
  retry: 0,
  retryTagFilter: "",
  strict: true,
  worldParameters: {},
};

export class CucumberRuntime {
  private readonly newId = IdGenerator.incrementing();
  private readonly library: SupportCodeLibrary;
  private worlds: World[] = [];

  constructor() {
    const builder = new SupportCodeLibraryBuilder();
    const keep = (world: World): void => void this.worlds.push(world);
    builder.reset(process.cwd(), this.newId);
    defineSteps(builder.methods);
    builder.methods.After(function (this: World) {
      keep(this);
    });
    this.library = builder.finalize();
  }

  /** The World of each pickle after its last step. Every step must be defined. */
  async run(gherkinDocument: GherkinDocument, pickles: readonly Pickle[]): Promise<World[]> {
    const { newId, library } = this;
    const [runId, events, noSnippets] = [newId(), new EventEmitter(), undefined as never];
    const adapter = new InProcessAdapter(runId, events, newId, OPTIONS, library, noSnippets);
    const sourced = pickles.map((pickle) => ({ gherkinDocument, pickle }));
    this.worlds = [];
    if (await new Coordinator(runId, events, newId, sourced, library, adapter).run()) {
      return this.worlds;
    }
    throw new Error(`Cucumber could not run the steps of ${pickles[0].uri}`);
  }
}
