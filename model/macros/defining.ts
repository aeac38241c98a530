/** (elisp) Defining Macros */
import { anything, defmacro, form, quote, type Definition } from "../lisp/kernel";
import { definedFunction, withDeclarations } from "../functions/defining";
import { body } from "../control/control";

export const definingMacros: Definition[] = [
  defmacro("defmacro", [anything, anything, body], (name, parameters, forms) => {
    const expander = definedFunction(name, parameters, forms);
    return withDeclarations(
      name,
      parameters,
      forms,
      form`(defalias ${quote(name)} (cons 'macro ${expander}))`,
      true,
    );
  }),
];
