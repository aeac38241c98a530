import { catalogOf, type ModelEdition } from "./editions";
import { CURRENT_EDITION } from "./editions/table";
import { switchScreenOn, type ScreenKind } from "./frames/screen";
import {
  checkpoint,
  evaluate,
  Halt,
  LispSignal,
  list,
  print,
  readerOf,
  Session,
  T,
  Unsupported,
  withSession,
  type Value,
} from "./lisp/kernel";

export type { ModelEdition };

/** What became of a form: `prin1` text of its value or error object, or why it never finished. */
export type Evaluation = { value: string } | { signal: string } | { halted: Halt["reason"] };

export interface EditorOptions {
  edition?: ModelEdition;
  /** A simulated screen, keyboard and mouse. Without one the editor is in batch mode. */
  screen?: ScreenKind;
  /** Polled during evaluation. The model has no clock of its own to time out by. */
  outOfTime?: () => boolean;
}

const LOSSLESS = { circle: true, gensym: true, spellOutQuotes: true, rawBytesByCode: true };

const printResult = (value: Value, lossless: boolean): string =>
  print(value, {
    readably: true,
    escapeNewlines: true,
    nonCharactersByCode: true,
    ...(lossless && LOSSLESS),
  });

/** A fresh editor, as after `emacs -Q --batch`. */
export class Editor {
  private readonly session: Session;

  constructor({
    edition = `${CURRENT_EDITION}`,
    screen,
    outOfTime = () => false,
  }: EditorOptions = {}) {
    const catalog = catalogOf(edition);
    this.session = new Session(catalog, outOfTime);
    withSession(this.session, () => catalog.startup.forEach((initialize) => initialize()));
    if (screen) withSession(this.session, () => switchScreenOn(screen));
  }

  /** Reads one form and evaluates it under lexical binding. `lossless` text hides nothing from `equal`. */
  evaluate(source: string, lossless = false): Evaluation {
    return withSession(this.session, () => {
      try {
        const value = evaluate(readerOf(source).read(), { variables: list(T) });
        checkpoint();
        return { value: printResult(value, lossless) };
      } catch (exit) {
        return outcomeOf(exit, lossless);
      }
    });
  }
}

/** Printing an error can go wrong too, and then that is the outcome. */
function outcomeOf(exit: unknown, lossless: boolean): Evaluation {
  if (exit instanceof Halt) return { halted: exit.reason };
  const errorObject = errorObjectOf(exit);
  try {
    return { signal: printResult(errorObject, lossless) };
  } catch (failure) {
    return outcomeOf(failure, lossless);
  }
}

function errorObjectOf(exit: unknown): Value {
  if (exit instanceof LispSignal || exit instanceof Unsupported) return exit.errorObject;
  // The host ran out of stack, or of room for a string, array or integer.
  if (exit instanceof RangeError) return new Unsupported(exit.message).errorObject;
  throw exit;
}
