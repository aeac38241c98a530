import type { Definition } from "../lisp/kernel";
import { excursions } from "./excursions";
import { lines } from "./lines";
import { motion } from "./motion";
import { narrowing } from "./narrowing";
import { skipping } from "./skipping";
import { markExcursion } from "./mark-excursion";

export const positions: Definition[] = [
  ...excursions,
  ...lines,
  ...motion,
  ...narrowing,
  ...skipping,
  ...markExcursion,
];
