/** (elisp) Current Buffer */
import {
  anything,
  atStartup,
  call,
  defmacro,
  defspecial,
  defun,
  form,
  progn,
  rest,
  str,
  unwindProtect,
  type Definition,
  type Value,
} from "../lisp/kernel";
import {
  createBuffer,
  currentBuffer,
  liveBuffers,
  savingCurrentBuffer,
  setBuffer,
  unusedName,
  withBuffer,
} from "./buffer-list";
import { bufferOrName } from "./parameters";
import type { Buffer } from "./buffer";
import { defwrapper } from "../control/wrappers";

/** Lends `use` a new buffer that runs no hooks, and kills it afterwards. */
export function withScratchBuffer(name: string, use: (scratch: Buffer) => Value): Value {
  const scratch = createBuffer(str(unusedName(name)), true);
  return unwindProtect(
    () => use(scratch),
    () => void (scratch.live && call("kill-buffer", scratch)),
  );
}

export const currentBufferForms: Definition[] = [
  atStartup(() => setBuffer(liveBuffers()[0])),
  defun("current-buffer", [], currentBuffer),
  defun("set-buffer", [bufferOrName], setBuffer),
  defspecial("save-current-buffer", 0, (body, environment) =>
    savingCurrentBuffer(() => progn(body, environment)),
  ),
  defmacro(
    "with-current-buffer",
    [anything, rest(anything)],
    (buffer, body) => form`(save-current-buffer (set-buffer ${buffer}) ${body})`,
  ),
  defwrapper("with-temp-buffer", (body) =>
    withScratchBuffer(" *temp*", (scratch) => withBuffer(scratch, body)),
  ),
];
