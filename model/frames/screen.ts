/** The simulated screen. There is none, as in batch, until the model's user switches one on. */
import {
  asBoolean,
  defvar,
  NIL,
  sessionState,
  setValue,
  sym,
  T,
  type Definition,
  type Value,
} from "../lisp/kernel";

export type ScreenKind = "terminal" | "gui";

export const screen = sessionState((): { kind?: ScreenKind } => ({}));

export const isGraphic = (): boolean => screen().kind === "gui";
export const windowSystem = (): Value => (isGraphic() ? sym("x") : NIL);

export function switchScreenOn(kind: ScreenKind): void {
  screen().kind = kind;
  setValue("noninteractive", NIL);
  setValue("window-system", windowSystem());
}

export const screenKinds: Definition[] = [
  defvar("noninteractive", T, { coerce: asBoolean }),
  defvar("window-system", NIL),
];
