import { test } from "node:test";
import { runCases } from "../../api/run-suite";
import { loadCases } from "../../runner/load-cases";
import { EMACSEN, needing } from "../support/programs";
import { assertAllPass, sampled } from "../support/suite";

const SCREENS = { "emacs-tty": ["script"], "emacs-gui": ["Xvfb", "xdotool"] };

const suite = loadCases({});
const needsScreen = ({ tags }) => tags.includes("@needs:terminal") || tags.includes("@needs:gui");

for (const { edition, command, options } of EMACSEN) {
  for (const [target, programs] of Object.entries(SCREENS)) {
    test(
      `the screen scenarios, and a sample of the others, pass on ${target} ${edition}`,
      { skip: options.skip || needing("setpriv", ...programs).skip },
      async () => {
        const settings = { targets: [target], command, timeoutSeconds: 60 };
        assertAllPass((await runCases(sampled(await suite, 600, needsScreen), settings)).runs[0]);
      },
    );
  }
}
