import type { Unseen } from "../omission";

export const system: Unseen = {};
