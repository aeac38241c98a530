import type { Unseen } from "../omission";

export const system: Unseen = {
  "It needs the windows of a second frame, which the model does not simulate.": [
    "get-buffer-window: argument 2",
    "next-window: argument 3",
    "one-window-p: argument 2",
    "other-window: argument 2",
    "select-frame: argument 2",
  ],
  "It needs symbolic links, file locks or remote files, which the model lacks.": [
    "executable-find: argument 2",
    "file-modes: argument 2",
    "set-file-modes: argument 3",
    "write-region: argument 6",
  ],
  "It concerns mode lines or margins, which the model does not lay out.": [
    "force-mode-line-update: argument 1",
    "set-window-buffer: argument 3",
  ],
  "It rounds a height that is no whole number of lines, which no window of the model has.": [
    "window-total-height: argument 2",
  ],
  "It concerns a process, and the model has none.": ["accept-process-output: argument 4"],
  "It concerns the text conversion of a touch screen's input method.": [
    "read-key-sequence: argument 6",
    "read-key-sequence-vector: argument 6",
  ],
  "It silences warnings about files that the model never gives.": [
    "find-file-noselect: argument 2",
  ],
  "It allows any order, and so allows the sorted one.": ["directory-files: argument 4"],
  "By default Emacs never lets input interrupt a redisplay, so forcing one changes nothing.": [
    "redisplay: argument 1",
  ],
  "The model refuses the cases in which it has an effect.": [
    "autoload: argument 5",
    "delete-by-moving-to-trash: never read",
    "delete-directory: argument 3",
    "delete-file: argument 2",
    "find-file: argument 2",
    "find-file-noselect: argument 3",
    "find-file-noselect: argument 4",
    "indicate-buffer-boundaries: never read",
    "set-transient-map: argument 4",
    "set-transient-map: argument 5",
    "set-transient-map-timeout: never read",
    "split-window: argument 4",
  ],
};
