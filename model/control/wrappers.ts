/** Macros that run their body inside something that the model does in TypeScript. */
import {
  anything,
  apply,
  defmacro,
  form,
  Primitive,
  rest,
  sym,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";

/** The expansion is the model's own, so showing it would be a guess about Emacs's. */
export class Wrapper extends Primitive {
  override print(): never {
    return unsupported(`the expansion of ${this.name.name}`);
  }
}

type Wrap = (body: () => Value, ...args: Value[]) => Value;

/** Makes the expander. `wrap` gets the body as a function, and then the values of `args`. */
export function wrapping(name: string, wrap: Wrap): (body: Value[], ...args: Value[]) => Value {
  const invoke = ([body, ...args]: Value[]): Value => wrap(() => apply(body, []), ...args);
  const wrapper = new Wrapper(sym(name), 1, Infinity, invoke);
  return (body, ...args) => form`(funcall ${wrapper} (lambda () (progn ${body})) ${args})`;
}

/** A macro that takes nothing but a body. */
export function defwrapper(name: string, wrap: Wrap): Definition {
  const expand = wrapping(name, wrap);
  return defmacro(name, [rest(anything)], (body) => expand(body));
}
