/** (elisp) Sequence Functions: the macros of the `seq` library. */
import {
  anything,
  car,
  cdr,
  Cons,
  consCell,
  defmacro,
  elementsOf,
  form,
  LispSymbol,
  LispVector,
  list,
  rest,
  sym,
  type Value,
} from "../lisp/kernel";

type Binding = [variable: Value, value: Value];

interface Destructuring {
  /** One for each sequence, the outermost first. */
  temporaries: Binding[];
  variables: Binding[];
}

function destructure(pattern: Value, source: Value, found: Destructuring): Destructuring {
  const whole = new LispSymbol("sequence");
  found.temporaries.push([whole, source]);
  const parts = elementsOf(pattern);
  for (const [index, part] of parts.entries()) {
    if (part === sym("&rest")) {
      found.variables.push([parts[index + 1], form`(seq-drop ${whole} ${index})`]);
      break;
    }
    const element = form`(condition-case nil (seq-elt ${whole} ${index}) (error nil))`;
    if (part instanceof Cons || part instanceof LispVector) destructure(part, element, found);
    else if (part !== sym("_") && part !== sym("nil")) found.variables.push([part, element]);
  }
  return found;
}

const asLists = (bindings: Binding[]): Value[] => bindings.map((binding) => list(...binding));

function withElements(pattern: Value, source: Value, use: (variables: Binding[]) => Value): Value {
  const { temporaries, variables } = destructure(pattern, source, {
    temporaries: [],
    variables: [],
  });
  return form`(let* (${asLists(temporaries)}) ${use(variables)})`;
}

export const seqMacros = [
  defmacro("seq-doseq", [consCell, rest(anything)], (specification, forms) => {
    return form`(seq-do (lambda (${specification.car}) ${forms}) ${car(cdr(specification))})`;
  }),
  defmacro("seq-let", [anything, anything, rest(anything)], (pattern, source, forms) =>
    withElements(pattern, source, (variables) => form`(let (${asLists(variables)}) ${forms})`),
  ),
  // The value is that of the first variable.
  defmacro("seq-setq", [anything, anything], (pattern, source) =>
    withElements(pattern, source, (variables) => form`(setq ${variables.toReversed().flat()})`),
  ),
];
