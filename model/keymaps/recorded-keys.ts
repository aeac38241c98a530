/** The keys of a fresh GNU Emacs, as `npm run record-emacs` records them. */
import { policy } from "../lisp/kernel";
import emacs30 from "./default-keys.json";

/** Lisp text, a prefix map, `null` for a binding that the model refuses, or `false` for none. */
export type RecordedBinding = string | RecordedMap | null | false;

export interface RecordedMap {
  [keyDescription: string]: RecordedBinding | undefined;
}

export interface RecordedKeys {
  /** The symbols that have been taken apart as events by the time Emacs has started. */
  eventSymbols: string;
  keymaps: Record<string, RecordedMap>;
}

/** An edition's recording holds only the bindings that differ from Emacs 30's. */
export const editionKeys = policy<RecordedKeys>(emacs30);

export const recordedMap = (name: string): RecordedMap[] => [
  editionKeys().keymaps[name],
  (emacs30 as RecordedKeys).keymaps[name],
];

export const isKnownEventSymbol = (name: string): boolean =>
  ` ${editionKeys().eventSymbols} `.includes(` ${name} `);
