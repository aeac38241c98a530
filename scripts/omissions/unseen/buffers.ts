import type { Unseen } from "../omission";

export const unseen: Unseen = {
  "It takes a second frame that shows buffers.": ["buffer-list: argument 1"],
};
