import type { Unseen } from "../omission";

export const unseen: Unseen = {
  "It concerns a process, and the model has none.": ["accept-process-output: argument 4"],
};
