import type { PowerTarget } from '../../core/power';
import { examplesToDetect, unpairedCounts } from '../../core/statistics/power';
import { ratePowerText, runsPowerText } from '../../render/power';
import { powerOfRuns } from '../../service/power';
import { CommandError } from '../errors';
import { readPairArguments } from '../inputs/arguments';
import { withSubjects } from '../inputs/subject';
import type { PairOptions, SourceOptions } from '../options';
import { paint, print, printJson } from '../output/index';
import { warnAboutUnmatchedFilters } from '../output/unmatched';

interface PowerOptions extends SourceOptions, PairOptions, PowerTarget {
  rate?: number;
  tasks?: string[];
  metrics?: string[];
  allowDifferent?: string[];
  json?: boolean;
}

/** The rate that needs the most examples. */
const DEFAULT_RATE = 0.5;

function checkOptions({ detect, power, rate = DEFAULT_RATE }: PowerOptions): void {
  if (!(detect >= 1e-9 && Number.isFinite(detect)))
    throw new CommandError('--detect must be a positive change of at least 1e-9, such as 0.02.');
  if (power < 0.5 || power >= 1)
    throw new CommandError('--power must be at least 0.5 and below 1, such as 0.8 for 80%.');
  if (rate < 0 || rate > 1) throw new CommandError('--rate must be from 0 to 1, such as 0.8 for 80%.');
}

function runForRate({ detect, power, rate = DEFAULT_RATE, json }: PowerOptions): void {
  const design = unpairedCounts(rate);
  if (detect > design.largestChange)
    throw new CommandError(`A rate of ${rate} cannot change by ${detect}. For 2 points, use --detect 0.02.`);
  const examples_needed = examplesToDetect(design, detect, power);
  if (json) printJson({ detect, power, rate, unpaired: { examples_needed } });
  else print(ratePowerText({ detect, power }, rate, examples_needed));
}

export async function run(
  baselineText: string | undefined,
  candidateText: string | undefined,
  options: PowerOptions,
): Promise<void> {
  checkOptions(options);
  if (baselineText === undefined) return runForRate(options);
  if (candidateText === undefined)
    throw new CommandError('Pass both a baseline and a candidate, or use --rate.');
  if (options.rate !== undefined) throw new CommandError('Pass either --rate or two runs, not both.');

  const { detect, power, tasks, metrics, allowDifferent: allow_different } = options;
  const args = await readPairArguments(baselineText, candidateText, options);
  const request = { detect, power, tasks, metrics, allow_different };
  const rows = await withSubjects(args, options, ({ candidate, baseline = candidate }) =>
    powerOfRuns(
      candidate.source,
      { ...request, baseline: baseline.subject, candidate: candidate.subject },
      baseline.source,
    ),
  );
  await warnAboutUnmatchedFilters(options, rows);
  if (!rows.length) throw new CommandError('The runs have no selected result in common.');
  if (options.json) printJson({ detect, power, rows });
  else print(runsPowerText(request, rows, paint));
}
