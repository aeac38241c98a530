export const MEGABYTE = 1024 * 1024;

/** What is refused, so that memory stays bounded. docs/command-line.md lists these. */
export const LIMITS = {
  inputFileBytes: 4 * MEGABYTE,
  reportBytes: 256 * MEGABYTE,
  manualBytes: 64 * MEGABYTE,
  modelBytes: 1024 * MEGABYTE,
  replyBytes: 4 * MEGABYTE,
  outputBytesPerProgram: 16 * MEGABYTE,
  nesting: 200,
};
