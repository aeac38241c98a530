import type { Unseen } from "../omission";

export const buffers: Unseen = {};
