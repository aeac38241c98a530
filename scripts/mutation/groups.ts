export interface Group {
  /** The parts of the model to break. */
  mutate: string[];
  /** The features that have to notice. */
  features: string[];
}

const folders = (names: string): string[] => names.split(" ").map((name) => `features/${name}`);

export const GROUPS: Record<string, Group> = {
  markers: {
    mutate: [
      "model/markers/*.ts",
      "model/positions/mark-excursion.ts",
      "model/buffers/{buffer,changes,change-protocol,property-changes}.ts",
      "model/buffers/storage/places.ts",
    ],
    features: folders("markers buffers positions searching text"),
  },
  sequences: {
    mutate: ["model/{lists,sequences,hash-tables}/*.ts", "model/lisp/hash-table.ts"],
    features: folders("lists sequences hash-tables functions"),
  },
  evaluation: {
    mutate: [
      "model/{evaluation,control,macros,loading}/*.ts",
      "!model/evaluation/backtrace.ts",
      "model/lisp/{evaluator,special-forms,signals,nonlocal-exits,code-walker,error-messages}.ts",
    ],
    features: folders("evaluation control macros loading variables"),
  },
  variables: {
    mutate: [
      "model/variables/**/*.ts",
      "model/functions/**/*.ts",
      "model/lisp/{variables,lambda,environment}.ts",
    ],
    features: folders("variables functions"),
  },
  reading: {
    mutate: [
      "model/{data-types,read-and-print,records,symbols}/*.ts",
      "model/lisp/{reader,read-objects,character-syntax,interning,obarray,positioned-symbol}.ts",
      "model/lisp/{printer,print-atoms,print-variables,records,symbol-properties}.ts",
    ],
    features: folders("data-types read-and-print records symbols"),
  },
  numbers: {
    mutate: ["model/numbers/*.ts", "model/lisp/numbers.ts"],
    features: folders("numbers strings"),
  },
  strings: {
    mutate: [
      "model/strings/*.ts",
      "model/nonascii/*.ts",
      "model/lisp/{case,format,format-numbers}.ts",
      "model/libraries/string-fitting.ts",
    ],
    features: folders("strings nonascii"),
  },
  "mode-hooks": {
    mutate: [
      "model/lisp/hooks.ts",
      "model/modes/{hooks,setting-hooks,mode-hooks,major-modes,derived-modes}.ts",
    ],
    features: folders("modes variables"),
  },
  "key-reading": {
    mutate: ["model/commands/input/*.ts", "!model/commands/input/devices.ts"],
    features: `key-sequence-input reading-one-event quoted-character-input
      event-input-misc command-loop-info special-events misc-events repeat-events keyboard-macros
      event-mod keyboard-events reading-choices quitting waiting strings-of-events prompts-and-echoing typing-c-g`
      .split(/\s+/)
      .map((name) => `features/commands/${name}.feature`)
      .concat(
        "features/keymaps/translation-keymaps.feature",
        "features/text/special-properties.feature",
      ),
  },
  "command-loop": {
    mutate: [
      "model/commands/loop/{command-cycle,command-hooks,macros,quitting,recursive-edit}.ts",
      "model/commands/loop/undefined-keys.ts",
      "model/display/{beeping,invisible-text}.ts",
      "model/commands/editing/point-adjustment.ts",
      "model/commands/events/{classifying,positions,screen-positions,scroll-bars}.ts",
      "model/keymaps/modifiers.ts",
    ],
    features: [
      ...folders("commands keymaps minibuffers documentation markers"),
      "features/display/invisible-text.feature",
    ],
  },
  "interactive-calls": {
    mutate: [
      "model/commands/interactive/{calling,codes,command-history,disabling}.ts",
      "model/commands/interactive/{interactive-form,prefix-arguments,specification}.ts",
      "model/commands/interactive/{alternatives,command-modes}.ts",
    ],
    features: folders("commands keymaps minibuffers"),
  },
  text: {
    mutate: [
      "model/text/{atomic-changes,change-hooks,kill-ring,point-motion}.ts",
      "model/display/help-echo.ts",
      "model/buffers/current-buffer.ts",
      "model/modes/{generic-modes,auto-mode}.ts",
      "model/searching/sentence-end.ts",
    ],
    features: folders("text buffers positions variables modes searching"),
  },
  system: {
    mutate: [
      "model/display/{progress,fringes}.ts",
      "model/files/locating.ts",
      "model/frames/frame-parameters.ts",
      "model/os/format-seconds.ts",
    ],
    features: folders("display files frames windows os"),
  },
  "calc-io": {
    mutate: [
      "model/calc/entry/*.ts",
      "model/calc/reading/{hms,numbers,parser}.ts",
      "model/calc/formatting/{flat,nice,numbers}.ts",
      "model/calc/composition/measures.ts",
    ],
    features: ["features/calc"],
  },
  "calc-layout": {
    mutate: [
      "model/calc/{composition,output}/*.ts",
      "!model/calc/composition/measures.ts",
      "model/calc/formatting/{digits,floats,names,radix-conversion}.ts",
    ],
    features: ["features/calc"],
  },
  "calc-languages": {
    mutate: ["model/calc/{languages,vocabulary}/*.ts"],
    features: ["features/calc"],
  },
  "calc-reading": {
    mutate: [
      "model/calc/reading/{atoms,brackets,operators,relations,scanner,spellings}.ts",
      "model/calc/reading/dialects/*.ts",
    ],
    features: ["features/calc"],
  },
  markup: {
    mutate: ["model/text/markup/*.ts"],
    features: ["features/text/parsing-html-and-xml.feature"],
  },
};
