// Report ids hash the warnings and skip reasons in this file, so do not reword them. See `Format.claim`.
import { FormatError } from '../../../parsing/error';
import { groupBy } from '../../../shared/collections';
import { compareText, quote } from '../../../shared/text';
import {
  asArray,
  asBoolean,
  asLabel,
  asNonNegativeInteger,
  asNumber,
  asObject,
  asString,
  asTimestamp,
  valueAt,
} from '../../../shared/values';
import type { FileGroup, Format, LazyFile, Reading, RunReading } from '../../format';
import { secondsBetween } from '../agents/fields';
import { peekText, ReadErrors } from '../agents/read-errors';
import {
  type AgentRun,
  type Attempt,
  buildAgentReading,
  type OpenFile,
  subsetWarning,
  withReleased,
} from '../agents/reading';
import { createTaskLookup, type TaskLookup } from '../agents/tasks';
import { claimLogs } from './logs';
import { addTaskMetadata, DATASET, SCORING, subsetOptions } from './tasks';

const RUN_FILE = /^(.*\/|)(results|run_metadata)\.json(?:\.gz)?$/i;
/** `<run>/<task>/<task>.<i>-of-<n>[.<run id>]/<file>` */
const TRIAL_FILE = /^(.*?\/|)([^/]+)\/(\2\.\d+-of-\d+[^/]*)\/(.+)$/;

const isEntry = (value: unknown) =>
  valueAt(value, 'task_id') !== undefined &&
  ['is_resolved', 'failure_mode'].some((field) => valueAt(value, field) !== undefined);

function isRunSummary(document: unknown): boolean {
  const results = valueAt(document, 'results');
  return Array.isArray(results) && (results.some(isEntry) || valueAt(document, 'n_resolved') !== undefined);
}

function parseEntry(entry: unknown): Attempt {
  const task_name = asLabel(valueAt(entry, 'task_id'));
  if (!task_name) throw new FormatError('It has no task_id. Copy the run again.');
  const verdict = valueAt(entry, 'is_resolved') ?? undefined;
  if (verdict !== asBoolean(verdict))
    throw new FormatError('Its is_resolved is not true, false or null. Correct it.');
  const failure = asString(valueAt(entry, 'failure_mode'));
  const tests = asObject(valueAt(entry, 'parser_results'));
  const input = asString(valueAt(entry, 'instruction'));
  return {
    text: () => ({ input }),
    trial: {
      name: asString(valueAt(entry, 'trial_name')),
      task_name,
      reward: verdict === undefined ? undefined : Number(verdict),
      error: /^(?:unset|none)$/i.test(failure ?? '') ? undefined : failure,
      tokens: {
        input: asNonNegativeInteger(valueAt(entry, 'total_input_tokens')),
        output: asNonNegativeInteger(valueAt(entry, 'total_output_tokens')),
      },
      duration_seconds: secondsBetween(valueAt(entry, 'trial_started_at'), valueAt(entry, 'trial_ended_at')),
      metadata: tests && { tests: Object.entries(tests).map(([name, status]) => ({ name, status })) },
    },
  };
}

const readEntries = (entries: unknown[], errors: ReadErrors) =>
  entries.flatMap((entry, index) => {
    const name = asString(valueAt(entry, 'trial_name'));
    return errors.try(name ? quote(name) : `results[${index}]`, () => parseEntry(entry));
  });

interface RunParts {
  /** The run's `results.json`, if it has one. */
  summary?: unknown;
  /** The run's `run_metadata.json`. */
  runMetadata?: unknown;
  attempts: Attempt[];
  errors: ReadErrors;
  warnings?: string[];
}

function describeRun({ summary, runMetadata, attempts, errors, warnings = [] }: RunParts): AgentRun {
  errors.throwIfAllFailed(attempts);
  const tasks =
    asNonNegativeInteger(valueAt(runMetadata, 'dataset_size')) ??
    asArray(valueAt(runMetadata, 'task_ids')).length;
  const planned = tasks * (asNonNegativeInteger(valueAt(runMetadata, 'n_attempts')) ?? 1);
  const found = attempts.length + errors.count;
  const missingTrialWarnings = [
    ...errors.warnings(),
    ...(found < planned ? [`The run is unfinished: it has ${found} of ${planned} trials.`] : []),
    ...(summary || planned
      ? []
      : ["Without the run's results.json, trials may be missing. Give the run's folder."]),
  ];
  const starts = asArray(valueAt(summary, 'results')).flatMap(
    (entry) => asTimestamp(valueAt(entry, 'trial_started_at')) ?? [],
  );
  const notes = ['run_id', 'dataset_version'].flatMap((field) => {
    const value = asLabel(valueAt(runMetadata, field));
    return value ? [[field, value] as const] : [];
  });
  const model = asString(valueAt(runMetadata, 'model_name'));
  return {
    ...SCORING,
    dataset: asString(valueAt(runMetadata, 'dataset_name')) ?? DATASET,
    agent: asString(valueAt(runMetadata, 'agent_name')),
    model,
    created_at: asTimestamp(valueAt(runMetadata, 'start_time')) ?? starts.sort()[0],
    metadata: notes.length ? Object.fromEntries(notes) : undefined,
    context: runMetadata
      ? { model_name: model, git_hash: asString(valueAt(runMetadata, 'commit_hash')) }
      : undefined,
    attempts,
    partial: missingTrialWarnings.length > 0,
    warnings: [...missingTrialWarnings, ...warnings],
    setup: {
      dataset_version: asLabel(valueAt(runMetadata, 'dataset_version')),
      temperature: asNumber(valueAt(runMetadata, 'agent_kwargs', 'temperature')),
    },
  };
}

/** Terminal-Bench rewrites `results.json` after each trial, so that of an unfinished run looks complete. */
const NO_METADATA_WARNING =
  "Without run_metadata.json, trials may be missing, so the run is partial. Pass the run's folder.";

const withGaps = (run: AgentRun, gaps: string[]): AgentRun =>
  gaps.length ? { ...run, partial: true, warnings: [...(run.warnings ?? []), ...gaps] } : run;

function read(document: unknown): Reading {
  const errors = new ReadErrors();
  const summary = isRunSummary(document) ? document : undefined;
  const attempts = readEntries(summary ? asArray(valueAt(summary, 'results')) : [document], errors);
  const run = describeRun({ summary, attempts, errors });
  const created_at = run.created_at ?? asTimestamp(valueAt(document, 'trial_started_at'));
  return buildAgentReading(withGaps({ ...run, created_at }, summary ? [NO_METADATA_WARNING] : []));
}

function classifyRunFile(file: LazyFile): { file: LazyFile; run: string; role: string; trial?: string }[] {
  const [, folder, , trial, rest = ''] = TRIAL_FILE.exec(file.name) ?? [];
  if (folder !== undefined)
    return [{ file, run: folder, trial, role: /^results\.json(?:\.gz)?$/i.test(rest) ? 'trial' : 'log' }];
  const [, run = '', role] = RUN_FILE.exec(file.name) ?? [];
  return role ? [{ file, run, role: role.toLowerCase() }] : [];
}

type RunFiles = ReturnType<typeof classifyRunFile>;

const findByRole = (members: RunFiles, wanted: string) => members.find(({ role }) => role === wanted)?.file;

function readRunFolder(members: RunFiles, findTask: TaskLookup, open: OpenFile): RunReading {
  const [results, metadata] = [findByRole(members, 'results'), findByRole(members, 'run_metadata')];
  const fileErrors = new ReadErrors();
  const [summary] = fileErrors.try('results.json', () => {
    const document = results && open(results);
    if (results && !isRunSummary(document)) throw new FormatError('It lists no trials. Copy the run again.');
    return document;
  });
  const entries = asArray(valueAt(summary, 'results'));
  const errors = new ReadErrors();
  const attempts = readEntries(entries, errors);
  // A trial's own results.json duplicates its entry in the run's, unless the run stopped before listing it.
  const identifiers = (entry: unknown) =>
    ['trial_name', 'id'].flatMap((field) => asString(valueAt(entry, field)) ?? []);
  const listed = new Set(entries.flatMap(identifiers));
  for (const { file, role, trial = '' } of members) {
    if (role !== 'trial' || listed.has(trial)) continue;
    errors.try(`${trial}/results.json`, () => {
      const entry = open(file);
      if (!identifiers(entry).some((key) => listed.has(key))) attempts.push(parseEntry(entry));
    });
  }
  fileErrors.throwIfAllFailed(attempts, 'file');
  if (!summary && !attempts.length && !errors.count)
    throw new FormatError(
      'The Terminal-Bench run has no results.json. Try again after at least one trial has finished.',
    );
  const enriched = addTaskMetadata(attempts, findTask);
  const warnings = [...fileErrors.warnings('file'), ...enriched.warnings];
  const runMetadata = metadata && open(metadata);
  const run = describeRun({ summary, runMetadata, attempts: enriched.attempts, errors, warnings });
  const gaps = summary && !runMetadata ? [NO_METADATA_WARNING] : subsetWarning(subsetOptions(runMetadata));
  if (!gaps.length) return buildAgentReading(run);
  return withReleased(buildAgentReading(withGaps(run, gaps)), buildAgentReading(run));
}

function claim(files: readonly LazyFile[]): FileGroup[] {
  const tasks = files.filter(({ name }) => /[^/]\/task\.ya?ml$/i.test(name));
  const findTask = createTaskLookup(tasks);
  const located = files.flatMap(classifyRunFile).sort((a, b) => compareText(a.file.name, b.file.name));
  const runs = [...groupBy(located, ({ run }) => run)].filter(([, members]) => {
    if (findByRole(members, 'trial')) return true;
    // Other harnesses use the same two file names, so check the content.
    const metadata = findByRole(members, 'run_metadata');
    if (!metadata && !tasks.length) return false;
    return (
      /"n_concurrent_trials"/.test(peekText(metadata)) ||
      /"is_resolved"/.test(peekText(findByRole(members, 'results')))
    );
  });
  const groups = runs.map(
    ([run, members]): FileGroup => ({
      files: members.map(({ file }) => file),
      runs: (open) => [
        {
          name: findByRole(members, 'results')?.name ?? (run || '.'),
          read: () => readRunFolder(members, findTask, open),
        },
      ],
    }),
  );
  const taken = new Set(groups.flatMap((group) => group.files));
  const others = files.filter((file) => !taken.has(file));
  return [...groups, ...claimLogs(others, findTask)].map((group, index) =>
    index ? group : { ...group, files: [...group.files, ...tasks] },
  );
}

/** Terminal-Bench 1: a run's `results.json` or its folder, and trials stored as standalone `logs/` folders. */
export const terminalBench: Format = {
  type: 'terminal-bench',
  matches: (document) => isRunSummary(document) || isEntry(document),
  read,
  claim,
  filtersByAgent: true,
};
