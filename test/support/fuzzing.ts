import assert from "node:assert/strict";
import { fuzzArea } from "../../properties/fuzz-area";
import { withTargets } from "../../targets";

export const SEED = 1;

export const assertAgreement = (context, area, command, runs) =>
  withTargets(["emacs"], { command, timeoutSeconds: 60 }, async ([emacs]) => {
    const need = area.needs?.find((each) => !emacs.info.capabilities.includes(each));
    if (need) return context.skip(`this build lacks ${need}`);
    const { findings, lacking } = await fuzzArea(area, emacs, { seed: SEED, runs });
    assert.deepEqual({ findings, lacking }, { findings: [], lacking: [] });
  });
