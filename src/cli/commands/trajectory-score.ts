import { parse } from 'node:path';
import type { ReportInput } from '../../../api-models/typescript/axios/models';
import { readBytes } from '../../catalog/files';
import type { EvalGuard } from '../../client/evalguard';
import type { ToolScoringOptions } from '../../core/trajectory/metrics';
import { scoreTrajectoryRows } from '../../core/trajectory/rows';
import { scoreReport } from '../../core/trajectory/score-report';
import { toTrajectory } from '../../formats/trajectory/convert';
import { type ParsedRow, readTrajectoryRows } from '../../formats/trajectory/rows';
import { addTrajectories } from '../../local/trajectories';
import { canonical } from '../../parsing/canonical';
import { FormatError } from '../../parsing/error';
import { printable } from '../../render/terminal';
import { trajectoryScoreText } from '../../render/trajectory-score';
import { hashOf } from '../../shared/ids';
import { didYouMean, plural, quote } from '../../shared/text';
import { CommandError } from '../failure';
import type { SourceOptions } from '../options';
import { paint, print, printJson, tell, warn } from '../output';
import { pushReport } from '../push';
import { assertLasting, withConnection } from '../source';

interface Options extends SourceOptions, ToolScoringOptions {
  model?: string;
  task?: string;
  push?: boolean;
  json?: boolean;
}

function warnOfSurprises(rows: ParsedRow[], { tool, namesOnly }: ToolScoringOptions): void {
  const callsOf = ({ predicted = [], reference = [] }: ParsedRow) => [...predicted, ...reference];
  const tools = new Set(rows.flatMap(callsOf).map(({ tool_name }) => tool_name));
  if (tool !== undefined && !tools.has(tool))
    warn(`No row names the tool ${quote(tool)}.${didYouMean(tool, tools)}`);
  const mixed = rows.filter((row) => row.namesOnly && callsOf(row).some(({ tool_input }) => tool_input));
  if (mixed.length && !namesOnly)
    warn(`In ${plural(mixed.length, 'row')} one side gives only names, so inputs are not compared there.`);
}

async function store(eg: EvalGuard, input: ReportInput, rows: ParsedRow[], { model, json }: Options) {
  // Two runs with the same scores and other calls are two reports.
  const metadata = { rows_sha256: hashOf(JSON.stringify(rows)) };
  const source = JSON.stringify(canonical({ ...input, metadata }));
  const { report, receipt } = await pushReport(eg, source, { model });
  const trajectories = rows.map(
    ({ trajectory }) => trajectory && (() => toTrajectory(canonical(trajectory))),
  );
  const { stored, warnings } = await addTrajectories(eg, { trajectories }, report);
  for (const warning of [...report.warnings, ...warnings]) warn(warning);
  const traced = stored ? `, with ${plural(stored, 'trajectory', 'trajectories')}` : '';
  const line = printable(receipt + traced);
  if (json) tell(line);
  else print(`\n${line}`);
}

export async function run(file: string, options: Options): Promise<void> {
  const { push, model, tool, json } = options;
  if (push && !model?.trim())
    throw new CommandError('--push needs the model that made the calls. Give --model.');
  if (push) assertLasting(options);
  else if ([model, options.task, options.db, options.url].some(Boolean))
    warn('Nothing is stored without --push.');

  const { rows, warnings } = readTrajectoryRows(readBytes(file), file);
  if (tool === undefined && !rows.some(({ predicted, reference }) => predicted && reference)) {
    throw new FormatError(
      'No row has both a predicted_trajectory and a reference_trajectory. Add references, or give --tool.',
      { file },
    );
  }
  for (const warning of warnings) warn(`${file}: ${warning}`);
  warnOfSurprises(rows, options);
  const scores = scoreTrajectoryRows(rows, options);
  if (json) printJson(scores);
  else print(trajectoryScoreText(scores, paint));
  if (!push) return;

  const task = options.task ?? parse(file.replace(/\.gz$/i, '')).name;
  const report = scoreReport(rows, scores.rows, { ...options, task });
  await withConnection(options, (eg) => store(eg, report, rows, options), { create: true });
}
