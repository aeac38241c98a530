/** The examples that reach outside the editor, which run only when asked for. This is no sandbox. */
import { isVariable } from "../definitions";
import { bundledIndex } from "../manual-index";

export const REACHES = ["files", "processes", "network"] as const;
export type Reach = (typeof REACHES)[number];

/**
 * Names that the chapters below lack, or that belong to another kind than their chapter.
 * The environment is among them, because a failure would copy all of it into the report.
 */
const BY_NAME: Record<Reach, RegExp> = {
  network:
    /^url-(?:retrieve|insert|copy-file|http)|^(?:browse-url|eww|dbus-|notifications-|smtpmail-|package-(?:install|refresh))|network-|^dns-query/,
  processes:
    /^(?:(?:kill|suspend|restart)-emacs|suspend-(?:tty|frame)|(?:async-)?shell-command.*|shell|compile|server-start|native-compile.*|play-sound.*|save-buffers-kill-.*|(?:process|initial)-environment)$/,
  files:
    /^(?:load|load-(?:file|library)|dired.*|byte-(?:re)?compile-(?:file|directory)|open-(?:dribble-file|termscript)|sqlite-open|file-notify-.*|dump-emacs.*|custom(?:ize)?-save-.*|(?:write|read)-abbrev-file|(?:en|dis)able-command)$/,
};

const BY_CHAPTER: Record<string, Reach> = {
  Files: "files",
  "Backups and Auto-Saving": "files",
  Processes: "processes",
};

/** In those chapters, these only work on text or data. */
const HARMLESS =
  /^(?:file-name-(?!all-completions|completion|case-ins)|(?:expand|abbreviate|directory|substitute-in)-file-name$|directory-name-p|file-(?:relative-name|local-name|remote-p|modes-(?:symbolic|number)-to)|convert-standard-filename|(?:backup|auto-save)-file-name-p|make-(?:backup|auto-save)-file-name|bindat-|shell-quote-argument|split-string|combine-and-quote|processp$|format-network-address)/;

let byChapter: Map<string, Reach> | undefined;

export function reachOf(name: string): Reach | undefined {
  byChapter ??= new Map(
    bundledIndex("elisp")
      .chapters.filter((chapter) => chapter.name in BY_CHAPTER)
      .flatMap(({ name, nodes }) =>
        nodes
          .flatMap((node) => node.definitions)
          .filter(({ kind }) => !isVariable(kind))
          .map((definition): [string, Reach] => [definition.name, BY_CHAPTER[name]]),
      ),
  );
  if (HARMLESS.test(name)) return undefined;
  return REACHES.findLast((reach) => BY_NAME[reach].test(name)) ?? byChapter.get(name);
}

export const reasonNotAskedFor = (reach: string): string =>
  `it touches ${reach === "network" ? "the network" : reach}; --allow ${reach} runs it`;

/** What a package's own functions end up calling, unseen in the text of an example. */
const GUARDED: Record<Reach, string> = {
  files: `write-region write-file save-buffer delete-file delete-directory rename-file copy-file
    copy-directory make-directory make-temp-file make-symbolic-link add-name-to-file
    set-file-modes set-file-times`,
  processes: `call-process call-process-region make-process start-process start-file-process
    process-file process-lines shell-command shell-command-to-string call-process-shell-command
    start-process-shell-command signal-process`,
  network: "make-network-process open-network-stream url-retrieve url-retrieve-synchronously",
};

/** It has no conditions, so that no handler of `error` in an example hides it. */
const REFUSAL = "conformance-not-asked-for";

/** Forms that make those functions refuse. Emacs would compile a trampoline for each primitive. */
export const guardsAgainst = (reaches: readonly Reach[]): string[] =>
  reaches.map(
    (reach) => `(progn
  (setq comp-enable-subr-trampolines nil native-comp-enable-subr-trampolines nil)
  (mapc (lambda (name) (fset name (lambda (&rest _) (signal '${REFUSAL} '(${reach})))))
        '(${GUARDED[reach]}))
  nil)`,
  );

export const refusedReach = (signal: string): string | undefined =>
  new RegExp(`^\\(${REFUSAL} (\\w+)\\)$`).exec(signal)?.[1];
