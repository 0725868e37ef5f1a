import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { quote } from '../../shared/text';
import { CommandError } from '../errors';
import { readSubjectArgument } from '../inputs/arguments';
import { decide, type GateOptions, readCriteria } from '../inputs/criteria';
import { type GateFormat, printGate } from '../output/gate';

/** A shell expands `--baseline old/*.json` to several words, and all but the first would count as the model's files. */
function rejectExpandedBaseline(files: string[], words: string[]): void {
  for (const [index, word] of words.entries()) {
    const [baseline = '', next = ''] = words.slice(index + 1);
    if (word !== '--baseline' || files.length < 2 || !files.includes(next)) continue;
    const followsFiles = words.slice(1, index).some((earlier) => files.includes(earlier));
    const isBesideBaseline = (file: string) => dirname(file) === dirname(baseline);
    if (existsSync(baseline) && (followsFiles || (isBesideBaseline(next) && !files.every(isBesideBaseline))))
      throw new CommandError(
        `${quote(next)} follows --baseline, so it could belong to either side. For several baseline files, pass their folder, put the glob in quotes, or repeat --baseline.`,
      );
  }
}

export async function run(
  args: string[],
  options: GateOptions & { format: GateFormat },
  words: string[] = [],
): Promise<void> {
  rejectExpandedBaseline(args, words);
  const criteria = await readCriteria(options);
  printGate(await decide(await readSubjectArgument(args, options), criteria, options), options.format);
}
