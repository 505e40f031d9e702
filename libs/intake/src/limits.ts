export const DOSSIER_LIMITS = {
  bytes: 16 * 2 ** 20,
  /** Keys, values, punctuation and line ends. The parser's memory grows with these, not with bytes. */
  tokens: 1_000_000,
  depth: 32,
  /** Of one group. */
  keys: 2000,
  /** Values that aliases may add by repeating others. */
  aliasedValues: 200_000,
  /** Values from all the tables that a dossier names. */
  tableValues: 1_000_000,
  files: 500,
  /** Of all the files that a dossier names, together. */
  fileBytes: 512 * 2 ** 20,
  problemsShown: 200,
  fleetVessels: 10_000,
};
