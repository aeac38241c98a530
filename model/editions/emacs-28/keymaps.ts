import { anything, defun, type Definition } from "../../lisp/kernel";
import { bracketedCharacters, editionKeys, stringsInKeysAreParsed } from "../policies";
import { defineKey, writtenKey } from "../../keymaps/bindings";
import { keymap } from "../../keymaps/lookup";
import keys from "./default-keys.json";

export const delta: Definition[] = [
  editionKeys.set(keys as ReturnType<typeof editionKeys>),
  stringsInKeysAreParsed.set(false),
  defun("define-key", [keymap, writtenKey, anything], defineKey),
  bracketedCharacters.set(/\b(NUL|LFD|RET|ESC|SPC|DEL)$/),
];
