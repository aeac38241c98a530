import type { Unseen } from "../omission";

export const commands: Unseen = {};
