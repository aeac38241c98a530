import type { Definition } from "../lisp/kernel";
import { obarrays } from "./obarrays";
import { symbolBasics } from "./symbols";

export const symbols: Definition[] = [...obarrays, ...symbolBasics];
