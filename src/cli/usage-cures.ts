/** Mistakes that are no typos, so that commander has nothing to suggest. */
const CURES: [RegExp, string][] = [
  [/unknown command 'validate'/, 'Try `evalguard config validate`.'],
  [/unknown command 'push'/, 'Try `evalguard report push`.'],
  [/unknown option '--(api-?)?key/, 'Put the key in EVALGUARD_API_KEY, where no list of processes shows it.'],
  [/too many arguments for '(validate|serve|leaderboard)'/, 'Name a catalog folder with -r.'],
];

/** A usage error, with its cure where one is known. A value after an unknown option may be a key, and is cut. */
export function withCure(message: string): string {
  const cure = CURES.find(([mistake]) => mistake.test(message))?.[1];
  const told = message.replace(/(unknown option '[^'=]*)=.*'/, "$1'");
  return cure ? `${told}\n${cure}` : told;
}
