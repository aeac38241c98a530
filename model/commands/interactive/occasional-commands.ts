/** Functions that the model defines for Lisp programs, and that Emacs also offers as commands. */
export const OCCASIONAL_COMMANDS = new Map<string, string>(
  Object.entries({
    "global-unset-key": "kUnset key globally: ",
    "kill-local-variable": "vKill Local Variable: ",
    "local-set-key": "KSet key locally: \nCSet key %s locally to command: ",
    "local-unset-key": "kUnset key locally: ",
    "make-frame": "",
    "make-local-variable": "vMake Local Variable: ",
    "make-variable-buffer-local": "vMake Variable Buffer Local: ",
    "modify-syntax-entry": "cSet syntax for character: \nsSet syntax for %s to: ",
    "run-at-time": "sRun at time: \nNRepeat interval: \naFunction: ",
    "run-with-timer": "sRun after delay (seconds): \nNRepeat interval: \naFunction: ",
    "select-frame": "e",
    "write-region": "r\nFWrite region to file: \ni\ni\ni\np",
  }),
);
