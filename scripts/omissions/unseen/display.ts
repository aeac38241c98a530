import type { Unseen } from "../omission";

export const unseen: Unseen = {
  "It concerns mode lines or margins, which the model does not lay out.": [
    "force-mode-line-update: argument 1",
  ],
  "By default Emacs never lets input interrupt a redisplay, so forcing one changes nothing.": [
    "redisplay: argument 1",
  ],
  "The model refuses the cases in which it has an effect.": [
    "indicate-buffer-boundaries: never read",
  ],
};
