/** `npm run manual-index FOLDER`: rewrites manual/index/ from the Info files of GNU Emacs 30.2. */
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { installedAs } from "../manual/manual-file";
import { BUNDLED_MANUALS, indexOf, indexPath } from "../manual/manual-index";
import { readManual } from "../manual/read-manual";
import { UsageError } from "../support/usage-error";
import { writeFile } from "../support/write-file";
import { runScript } from "./run-script";

runScript(async ([folder]) => {
  if (!folder) throw new UsageError("give the folder that holds elisp.info and calc.info");
  for (const name of BUNDLED_MANUALS) {
    const index = indexOf(readManual(installedAs(join(folder, `${name}.info`)), console.error));
    const filepath = indexPath(name);
    const options = { ...(await resolveConfig(filepath)), filepath };
    writeFile(filepath, await format(JSON.stringify(index), options));
  }
  return true;
});
