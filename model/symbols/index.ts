import type { Definition } from "../lisp/kernel";
import { obarrays } from "./obarrays";
import { symbolsWithPosition } from "./positions";
import { symbolBasics } from "./symbols";

export const symbols: Definition[] = [...obarrays, ...symbolBasics, ...symbolsWithPosition];
