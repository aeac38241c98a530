export interface Group {
  /** The parts of the model to break. */
  mutate: string[];
  /** The features that have to notice. */
  features: string[];
}

export const GROUPS: Record<string, Group> = {
  markers: {
    mutate: ["model/markers/*.ts", "model/buffers/{buffer,changes}.ts"],
    features: ["features/markers", "features/buffers", "features/searching", "features/text"],
  },
  "mode-hooks": {
    mutate: ["model/modes/{hooks,setting-hooks,mode-hooks,major-modes,derived-modes}.ts"],
    features: ["features/modes"],
  },
  "key-reading": {
    mutate: ["model/commands/input/*.ts", "!model/commands/input/devices.ts"],
    features: `key-sequence-input translation-keymaps reading-one-event quoted-character-input
      event-input-misc command-loop-info special-events misc-events repeat-events keyboard-macros
      quitting waiting strings-of-events prompts-and-echoing typing-c-g`
      .split(/\s+/)
      .map((name) => `features/commands/${name}.feature`)
      .concat("features/text/special-properties.feature"),
  },
  "command-loop": {
    mutate: [
      "model/commands/loop/{command-cycle,command-hooks,macros,quitting,recursive-edit}.ts",
      "model/commands/editing/point-adjustment.ts",
      "model/commands/events/{classifying,modifiers,positions}.ts",
    ],
    features: ["features/commands", "features/markers", "features/display/invisible-text.feature"],
  },
  "interactive-calls": {
    mutate: [
      "model/commands/interactive/{calling,codes,command-history,disabling}.ts",
      "model/commands/interactive/{interactive-form,prefix-arguments,specification}.ts",
    ],
    features: ["features/commands"],
  },
  text: {
    mutate: [
      "model/text/{atomic-changes,change-hooks,help-echo,kill-ring,point-motion}.ts",
      "model/buffers/current-buffer.ts",
      "model/modes/{generic-modes,auto-mode}.ts",
      "model/searching/sentence-end.ts",
    ],
    features: ["features/text", "features/buffers", "features/modes", "features/searching"],
  },
  system: {
    mutate: [
      "model/display/{progress,fringes}.ts",
      "model/files/locating.ts",
      "model/frames/frame-parameters.ts",
      "model/os/format-seconds.ts",
    ],
    features: ["features/display", "features/files", "features/frames", "features/os"],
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
};
