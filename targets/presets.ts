import { CURRENT_EDITION, MODEL_EDITIONS, type ModelEdition } from "../model/editions/table";
import type { Target, TargetSettings } from "./target";

export type Opener = (settings: TargetSettings) => Promise<Target>;

const model =
  (edition: ModelEdition): Opener =>
  async (settings) =>
    (await import("./model/guarded")).openGuardedModel(edition, settings);

export const MODEL_PRESETS: Record<string, Opener> = {
  model: model(`${CURRENT_EDITION}`),
  ...Object.fromEntries(
    MODEL_EDITIONS.filter((edition) => edition !== `${CURRENT_EDITION}`).map((edition) => [
      `model:${edition}`,
      model(edition),
    ]),
  ),
};

/** The presets that start a program. Each is loaded when it is asked for, to keep `eval` quick. */
export const PROGRAM_PRESETS: Record<string, Opener> = {
  emacs: async (settings) => (await import("./emacs/batch")).openBatchEmacs(settings),
  "emacs-tty": async (settings) => (await import("./screens/terminal")).openTerminalEmacs(settings),
  "emacs-gui": async (settings) =>
    (await import("./screens/graphical")).openGraphicalEmacs(settings),
  xemacs: async (settings) => (await import("./script/xemacs")).openXemacs(settings),
  guile: async (settings) => (await import("./script/guile")).openGuile(settings),
};
