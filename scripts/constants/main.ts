/** `npm run constants [PATH…]`: could a target hold a Rule with one answer, or with dead keys? */
import { loadCases } from "../../runner/load-cases";
import { runScript } from "../run-script";
import { findWeakSpots } from "./findings";

runScript(async (paths) => {
  const findings = await findWeakSpots((await loadCases({ paths })).cases);
  console.log(findings.join("\n") || "No Rule is held by a constant answer, and every key counts.");
  return findings.length === 0;
});
