import type { CommanderError } from 'commander';

/** Common mistakes that are not typos, so commander has no suggestion for them. Each matches the typed arguments. */
const USAGE_HINTS: { code: string; args: RegExp; hint: string }[] = [
  { code: 'commander.unknownCommand', args: /(^| )validate( |$)/, hint: 'Try `evalguard config validate`.' },
  { code: 'commander.unknownCommand', args: /(^| )push( |$)/, hint: 'Try `evalguard report push`.' },
  {
    code: 'commander.unknownOption',
    args: /(^| )--(api-?)?key/,
    hint: 'Put the key in EVALGUARD_API_KEY, where process listings do not show it.',
  },
  {
    code: 'commander.excessArguments',
    args: /^(config validate|serve|leaderboard) /,
    hint: 'Name a catalog folder with -r.',
  },
];

/** What to print after a usage error. */
export function usageHints({ code }: CommanderError, args: readonly string[]): string[] {
  // The help has just been printed.
  if (code === 'commander.help') return [];
  const known = USAGE_HINTS.find((entry) => entry.code === code && entry.args.test(args.join(' ')));
  return [...(known ? [known.hint] : []), 'Run the command with --help for its usage.'];
}

/** Removes the value from an unknown `--option=value`, because it could be a key. */
export const withoutOptionValue = (message: string) => message.replace(/(unknown option '[^'=]*)=.*'/, "$1'");
