/** The entry of the bundle in which the editor's areas import the careless kernel. */
export { openModel } from "../../targets/model-target";
export { possible } from "./careless-kernel";
export { planted } from "./omission";
