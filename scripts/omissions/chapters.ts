import { readdirSync } from "node:fs";
import type { Chapter } from "../../model/chapters";
import { homes } from "../order/homes";
import { isOfArgument, subjectOf, type Unseen } from "./omission";

/** The chapters that are held to having no gap. Each joins when its features are written. */
export const CHECKED: Chapter[] = [
  "abbrevs",
  "buffers",
  "calc",
  "commands",
  "customization",
  "display",
  "documentation",
  "files",
  "frames",
  "keymaps",
  "markers",
  "minibuffers",
  "modes",
  "numbers",
  "os",
  "positions",
  "processes",
  "strings",
  "syntax",
  "text",
  "windows",
];

/** The chapter that defines the function or variable. */
export const chapterOf = (omission: string): string | undefined =>
  homes[isOfArgument(omission) ? "functions" : "variables"].get(subjectOf(omission));

/** All that the files of unseen/ list. Each is named for a chapter, and exports `unseen`. */
export async function loadUnseen(): Promise<Set<string>> {
  const files = readdirSync(`${__dirname}/unseen`);
  const modules: { unseen: Unseen }[] = await Promise.all(
    files.map((file) => import(`./unseen/${file}`)),
  );
  return new Set(modules.flatMap(({ unseen }) => Object.values(unseen).flat()));
}
