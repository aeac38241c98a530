/** `npm run signatures [CHAPTER…]`: writes features/CHAPTER/signatures.feature, or renews them all. */
import { existsSync } from "node:fs";
import { bundledIndex } from "../../manual/manual-index";
import { packagePath } from "../../support/package-root";
import { UsageError } from "../../support/usage-error";
import { writeFile } from "../../support/write-file";
import { runScript } from "../run-script";
import { signatureFeature } from "./signature-feature";

const pathOf = (folder: string): string => `features/${folder}/signatures.feature`;

runScript(async (wanted) => {
  const { chapters } = bundledIndex("elisp");
  const folders = [...new Set(chapters.flatMap(({ folder }) => folder ?? []))];
  const unknown = wanted.find((folder) => !folders.includes(folder));
  if (unknown)
    throw new UsageError(`No chapter is called ${unknown}. Choose from: ${folders.join(" ")}`);
  const existing = folders.filter((folder) => existsSync(packagePath(pathOf(folder))));
  for (const folder of wanted.length > 0 ? wanted : existing) {
    const feature = signatureFeature(chapters.filter((chapter) => chapter.folder === folder));
    if (!feature) throw new UsageError(`The model has none of the definitions of ${folder}`);
    writeFile(packagePath(pathOf(folder)), feature);
    console.log(pathOf(folder));
  }
  return true;
});
