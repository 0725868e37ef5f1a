import { parse } from 'node:path';
import type { ReportInput } from '../../../api-models/typescript/axios/models';
import { readFileBytes } from '../../catalog/files';
import type { EvalGuard } from '../../client/evalguard';
import type { ToolScoringOptions } from '../../core/trajectory/metrics';
import { scoreTrajectoryRows } from '../../core/trajectory/rows';
import { scoreReport } from '../../core/trajectory/score-report';
import { toTrajectory } from '../../formats/trajectory/convert';
import { type ParsedRow, readTrajectoryRows } from '../../formats/trajectory/rows';
import { pushReport } from '../../local/push';
import { addTrajectories } from '../../local/trajectories';
import { canonicalise } from '../../parsing/canonical';
import { FormatError } from '../../parsing/error';
import { printable } from '../../render/terminal';
import { trajectoryScoreText } from '../../render/trajectory-score';
import { sha256Hex } from '../../shared/ids';
import { didYouMean, plural, quote } from '../../shared/text';
import { CommandError } from '../errors';
import { requirePersistentStore } from '../inputs/location';
import type { SourceOptions } from '../options';
import { paint, print, printJson, printToStderr, warn } from '../output/index';

interface Options extends SourceOptions, ToolScoringOptions {
  model?: string;
  task?: string;
  push?: boolean;
  json?: boolean;
}

function warnAboutRows(rows: ParsedRow[], { tool, namesOnly }: ToolScoringOptions): void {
  const callsOf = ({ predicted = [], reference = [] }: ParsedRow) => [...predicted, ...reference];
  const tools = new Set(rows.flatMap(callsOf).map(({ tool_name }) => tool_name));
  if (tool !== undefined && !tools.has(tool))
    warn(`No row names the tool ${quote(tool)}.${didYouMean(tool, tools)}`);
  const mixed = rows.filter((row) => row.namesOnly && callsOf(row).some(({ tool_input }) => tool_input));
  if (mixed.length && !namesOnly)
    warn(
      `In ${plural(mixed.length, 'row')} one side has only tool names, so the inputs in those rows are not compared.`,
    );
}

async function pushScores(eg: EvalGuard, input: ReportInput, rows: ParsedRow[], { model, json }: Options) {
  // Two runs with the same scores but different calls must be separate reports.
  const metadata = { rows_sha256: sha256Hex(JSON.stringify(rows)) };
  const source = JSON.stringify(canonicalise({ ...input, metadata }));
  const { report, summary } = await pushReport(eg, source, { model });
  const trajectories = rows.map(
    ({ trajectory }) => trajectory && (() => toTrajectory(canonicalise(trajectory))),
  );
  const { stored, warnings } = await addTrajectories(eg, { trajectories }, report);
  for (const warning of [...report.warnings, ...warnings]) warn(warning);
  const suffix = stored ? `, with ${plural(stored, 'trajectory', 'trajectories')}` : '';
  const line = printable(summary + suffix);
  if (json) printToStderr(line);
  else print(`\n${line}`);
}

export async function run(file: string, options: Options): Promise<void> {
  const { push, model, tool, json } = options;
  if (push && !model?.trim())
    throw new CommandError('--push needs the model that made the calls. Pass --model.');
  if (push) requirePersistentStore(options);
  else if ([model, options.task, options.db, options.url].some(Boolean))
    warn('Nothing is stored without --push.');

  const { rows, warnings } = readTrajectoryRows(readFileBytes(file), file);
  if (tool === undefined && !rows.some(({ predicted, reference }) => predicted && reference)) {
    throw new FormatError(
      'No row has both a predicted_trajectory and a reference_trajectory. Add references, or pass --tool.',
      { file },
    );
  }
  for (const warning of warnings) warn(`${file}: ${warning}`);
  warnAboutRows(rows, options);
  const scores = scoreTrajectoryRows(rows, options);
  if (json) printJson(scores);
  else print(trajectoryScoreText(scores, paint));
  if (!push) return;

  const task = options.task ?? parse(file.replace(/\.gz$/i, '')).name;
  const report = scoreReport(rows, scores.rows, { ...options, task });
  const { withClient } = await import('../inputs/client');
  await withClient(options, (eg) => pushScores(eg, report, rows, options), { create: true });
}
