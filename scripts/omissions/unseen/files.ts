import type { Unseen } from "../omission";

export const unseen: Unseen = {
  "It needs symbolic links, file locks or remote files, which the model lacks.": [
    "executable-find: argument 2",
    "file-modes: argument 2",
    "set-file-modes: argument 3",
    "write-region: argument 6",
  ],
  "It silences warnings about files that the model never gives.": [
    "find-file-noselect: argument 2",
  ],
  "It allows any order, and so allows the sorted one.": ["directory-files: argument 4"],
  "The model refuses the cases in which it has an effect.": [
    "delete-by-moving-to-trash: never read",
    "delete-directory: argument 3",
    "delete-file: argument 2",
    "find-file: argument 2",
    "find-file-noselect: argument 3",
    "find-file-noselect: argument 4",
  ],
};
