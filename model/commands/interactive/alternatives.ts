/** (elisp) Generic Commands */
import { message } from "../../display/echo-area";
import {
  above,
  anything,
  call,
  cdr,
  defmacro,
  form,
  getValue,
  intern,
  isSet,
  NIL,
  primitive,
  quote,
  rest,
  setValue,
  str,
  symbol,
  T,
  text,
  unsupported,
  type Definition,
  type LispSymbol,
  type Value,
} from "../../lisp/kernel";

const variablesOf = ({ name }: LispSymbol): [offered: LispSymbol, chosen: LispSymbol] => [
  intern(`${name}-alternatives`),
  intern(`${name}--implementation`),
];

function choose(command: LispSymbol): void {
  const [offered, chosen] = variablesOf(command);
  const prompt = str(`Select implementation for command ‘${command.name}’: `);
  const answer = call(above("completing-read"), prompt, getValue(offered), NIL, T);
  if (text(answer) === "") return;
  if (!isSet(chosen)) {
    message(`Use ‘C-u M-x ${command.name} RET’ to select another implementation`);
    call("sit-for", 3);
  }
  if (isSet("user-init-file")) unsupported("saving a choice in the init file");
  setValue(chosen, cdr(call("assoc", answer, getValue(offered))));
  message(`Setting ‘${chosen.name}’ temporarily since "emacs -q" would overwrite customizations`);
}

const runGenericCommand = primitive("run-generic-command", [symbol, anything], (command, again) => {
  const [, chosen] = variablesOf(command);
  if (again !== NIL || !isSet(chosen)) choose(command);
  if (isSet(chosen)) return call("call-interactively", getValue(chosen));
  return call("message", str("No implementation selected for command ‘%s’"), command);
});

function defineAlternatives(command: LispSymbol, customizations: Value[]): Value {
  const [offered, chosen] = variablesOf(command);
  return form`(progn
    (defcustom ${offered} nil "The implementations of a generic command."
      :type '(alist :key-type string :value-type function) ${customizations})
    (put ${quote(offered)} 'definition-name ${quote(command)})
    (defvar ${chosen} nil)
    (defun ${command} (&optional arg)
      (interactive "P")
      (funcall ${runGenericCommand} ${quote(command)} arg)))`;
}

export const genericCommands: Definition[] = [
  defmacro("define-alternatives", [symbol, rest(anything)], defineAlternatives),
];
