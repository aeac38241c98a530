/** `npm run lean [PATH…]`: lists the steps of core scenarios that use Lisp which they do not need. */
import { loadOpenCases } from "../../runner/load-cases";
import { runScript } from "../run-script";
import { needlessLisp } from "./needless";

runScript(async (paths) => {
  const lines = needlessLisp((await loadOpenCases({ paths })).cases);
  console.log(lines.join("\n") || "No core scenario leans on more than it may.");
  return lines.length === 0;
});
