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
  T,
  unwindProtect,
  type Definition,
  type Value,
} from "../lisp/kernel";
import {
  currentBuffer,
  liveBuffers,
  savingCurrentBuffer,
  setBuffer,
  withBuffer,
} from "./buffer-list";
import { buffer, bufferOrName } from "./parameters";
import type { Buffer } from "./buffer";
import { defwrapper } from "../control/wrappers";

/** Lends `use` a new buffer that runs no hooks, and kills it afterwards. */
export function withScratchBuffer(name: string, use: (scratch: Buffer) => Value): Value {
  const scratch = buffer(call("generate-new-buffer", str(name), T));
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
