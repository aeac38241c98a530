/**
 * `npm run order`: checks the order of the model's chapters, for Lisp names as well as imports,
 * and that every policy is registered.
 */
import { faultsInModel } from "./faults";

const faults = faultsInModel();
for (const fault of faults) console.error(`model/${fault}`);
process.exitCode = faults.length > 0 ? 1 : 0;
