import type { Unseen } from "../omission";

export const calc: Unseen = {};
