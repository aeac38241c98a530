/** What the text of a program that may share a process tells about the state that it changes. */

const NAME = /[^\s"';()[\]#`,\\]+/g;
const KEY_NAME = /(?<=^|<)(?:[ACHMSs]-)*<?([^<>]+)>$/;
const REQUIRE = /\(require '([\w-]+)\)/g;
const LEADING_REQUIRES = /^(?:\(progn\s|\(require '[\w-]+\)|nil\)|\)|\s)*/;
const MAKES_UP_SYMBOLS =
  /\((?:intern|read|read-from-string) (?!")|'intern\b|\(eval-(?:buffer|region)|M-:/;
/** A symbol that is only made does no harm: it is forgotten before a program that names it. */
const CHANGES_SYMBOLS =
  /[('](?:f?set(?!q |car|cdr)|put|def|eval|f?makunbound|make-(?:local|var|obs)|add-|advice-|function-put|load|unintern|provide|autoload|cl-)|M-:/;

/** Undoing that costs too much to do after every program, and what calls for it. */
const ASPECTS: Record<string, (source: string) => boolean> = {
  "made-up-symbols": (source) =>
    CHANGES_SYMBOLS.test(source) &&
    (MAKES_UP_SYMBOLS.test(source) || /\\./.test(withoutLiterals(source))),
  abbrevs: (source) => source.includes("abbrev"),
  "standard-tables": (source) => /case-table|case-syntax|-category|category-/.test(source),
};

/**
 * State that can be neither put back nor checked, and ways to see a shared process as such.
 * This list spares bundled scenarios a tag. It protects no others, because they never share.
 */
const NEEDS_OWN_PROCESS = new RegExp(
  [
    /\(random "|gc-cons|lossage-size|put-char-code-property|define-char-code-property/,
    /define-(?:charset|coding|fringe)|coding-system-put|charset-priority|language-environment/,
    /(?:frame|window)-[a-z-]*(?:height|edges|lines)|frame-parameter/,
    /defface|set-face|make-face|copy-face|face-spec-set|-theme\b/,
    /conformance-user|make-frame|make-thread/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
);

export const needsOwnProcess = (source: string): boolean => NEEDS_OWN_PROCESS.test(source);

/** The libraries that a program requires before it does anything else. */
export function leadingRequires(forms: readonly string[]): string[] {
  const leading = LEADING_REQUIRES.exec(forms.join(" "))?.[0] ?? "";
  return [...leading.matchAll(REQUIRE)].map((match) => match[1]);
}

/**
 * For isolation/undo.el: the program's aspects, then every word that could name a symbol. Words in
 * strings count, because `intern` and `kbd` make symbols of them.
 */
export function footprintOf(source: string, quote: (name: string) => string): string {
  const names = new Set(source.match(NAME));
  for (const name of names) {
    const key = name.endsWith(">") && KEY_NAME.exec(name);
    if (key) names.add(key[1]).add(name.replace(/[<>]/g, ""));
  }
  const aspects = Object.keys(ASPECTS).filter((aspect) => ASPECTS[aspect](source));
  return `((${aspects.join(" ")}) ${[...names].map(quote).join(" ")})`;
}

/** What is left holds a backslash only in a symbol's name, which `NAME` would cut in two. */
const withoutLiterals = (source: string): string =>
  source.includes("\\") ? source.replace(/\?(?:\\.[-]?)+|"(?:[^"\\]|\\[^])*"/g, "") : "";
