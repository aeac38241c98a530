/** The entry of the bundle in which the model's chapters import the careless kernel. */
export { openModel } from "../../targets/model-target";
export { planted, possible } from "./omission";
