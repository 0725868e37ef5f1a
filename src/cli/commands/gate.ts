import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { gatePreviewQueries } from '../../service/example-previews';
import { quote } from '../../shared/text';
import { CommandError } from '../errors';
import { readSubjectArgument } from '../inputs/arguments';
import { type GateOptions, readCriteria, withDecision } from '../inputs/criteria';
import { loadPreviews, type PreviewOptions } from '../inputs/previews';
import { print } from '../output';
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
  options: GateOptions & PreviewOptions & { format: GateFormat },
  words: string[] = [],
): Promise<void> {
  rejectExpandedBaseline(args, words);
  const criteria = await readCriteria(options);
  await withDecision(await readSubjectArgument(args, options), criteria, options, async (gate, subjects) => {
    const previews = await loadPreviews(subjects, gatePreviewQueries(gate), options);
    await printGate(gate, options.format, print, previews);
  });
}
