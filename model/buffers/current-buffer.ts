/** (elisp) Current Buffer */
import {
  anything,
  atStartup,
  defmacro,
  defspecial,
  defun,
  form,
  LispSymbol,
  progn,
  rest,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { currentBuffer, liveBuffers, savingCurrentBuffer, setBuffer } from "./buffer-list";
import { bufferOrName } from "./parameters";

export const killIfLive = (buffer: Value): Value =>
  form`(and (buffer-name ${buffer}) (kill-buffer ${buffer}))`;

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
  defmacro("with-temp-buffer", [rest(anything)], (body) => {
    const buffer = new LispSymbol("temp-buffer");
    return form`(let ((${buffer} (generate-new-buffer " *temp*" t)))
      (with-current-buffer ${buffer} (unwind-protect (progn ${body}) ${killIfLive(buffer)})))`;
  }),
];
