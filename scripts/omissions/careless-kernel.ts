/**
 * Stands in for the kernel in the model's chapters. The evaluator keeps the real one, so a
 * scenario still sees what it stored.
 */
export * from "./careless-definitions";
export {
  bind,
  findValue,
  getValue,
  isSet,
  setLocal,
  setValue,
  withBindings,
} from "./careless-variables";
