import type { Definition } from "../lisp/kernel";
import { autoloading } from "./autoloading";
import { evaluatingBuffers } from "./evaluating-buffers";
import { librarySearch } from "./library-search";
import { loadingFiles } from "./load";
import { loadHooks } from "./load-hooks";
import { namedFeatures } from "./named-features";

export const loading: Definition[] = [
  ...loadingFiles,
  ...librarySearch,
  ...autoloading,
  ...namedFeatures,
  ...loadHooks,
  ...evaluatingBuffers,
];
