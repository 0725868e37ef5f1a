import { FormatError } from '../../../parsing/error';
import { groupBy } from '../../../shared/collections';
import { compareText, quote } from '../../../shared/text';
import { asFields, asFlag, asInstant, asLabel, asList, asText, asWhole, at } from '../../../shared/values';
import { secondsBetween } from '../../agents/fields';
import { type Attempt, agentReading, type Open } from '../../agents/reading';
import { type TaskLookup, taskLookup } from '../../agents/tasks';
import { peek, Unread } from '../../agents/unread';
import type { FileGroup, Format, LazyFile, Reading } from '../../format';
import { claimLogs } from './logs';
import { DATASET, SCORING, withTaskFacts } from './tasks';

const RUN_FILE = /^(.*\/|)(results|run_metadata)\.json(?:\.gz)?$/i;
/** `<run>/<task>/<task>.<i>-of-<n>[.<run id>]/<file>` */
const TRIAL_FILE = /^(.*?\/|)([^/]+)\/(\2\.\d+-of-\d+[^/]*)\/(.+)$/;

const isEntry = (value: unknown) =>
  at(value, 'task_id') !== undefined &&
  ['is_resolved', 'failure_mode'].some((field) => at(value, field) !== undefined);

function isRun(document: unknown): boolean {
  const results = at(document, 'results');
  return Array.isArray(results) && (results.some(isEntry) || at(document, 'n_resolved') !== undefined);
}

function attemptOf(entry: unknown): Attempt {
  const task_name = asLabel(at(entry, 'task_id'));
  if (!task_name) throw new FormatError('It has no task_id. Copy the run again.');
  const verdict = at(entry, 'is_resolved') ?? undefined;
  if (verdict !== asFlag(verdict))
    throw new FormatError('Its is_resolved is not true, false or null. Correct it.');
  const failure = asText(at(entry, 'failure_mode'));
  const tests = asFields(at(entry, 'parser_results'));
  return {
    trial: {
      name: asText(at(entry, 'trial_name')),
      task_name,
      reward: verdict === undefined ? undefined : Number(verdict),
      error: /^(?:unset|none)$/i.test(failure ?? '') ? undefined : failure,
      tokens: {
        input: asWhole(at(entry, 'total_input_tokens')),
        output: asWhole(at(entry, 'total_output_tokens')),
      },
      duration_seconds: secondsBetween(at(entry, 'trial_started_at'), at(entry, 'trial_ended_at')),
      metadata: tests && { tests: Object.entries(tests).map(([name, status]) => ({ name, status })) },
    },
  };
}

const readEntries = (entries: unknown[], unread: Unread) =>
  entries.flatMap((entry, index) => {
    const name = asText(at(entry, 'trial_name'));
    return unread.try(name ? quote(name) : `results[${index}]`, () => attemptOf(entry));
  });

interface RunParts {
  /** The run's `results.json`, if it has one. */
  summary?: unknown;
  /** Its `run_metadata.json`. */
  about?: unknown;
  attempts: Attempt[];
  unread: Unread;
  warnings?: string[];
}

function readRun({ summary, about, attempts, unread, warnings = [] }: RunParts): Reading {
  unread.refuseIfAll(attempts);
  const tasks = asWhole(at(about, 'dataset_size')) ?? asList(at(about, 'task_ids')).length;
  const planned = tasks * (asWhole(at(about, 'n_attempts')) ?? 1);
  const found = attempts.length + unread.count;
  const gaps = [
    ...unread.warnings(),
    ...(found < planned ? [`The run is unfinished: it has ${found} of ${planned} trials.`] : []),
    ...(summary || planned
      ? []
      : ["Without the run's results.json, trials may be missing. Give the run's folder."]),
  ];
  const starts = asList(at(summary, 'results')).flatMap(
    (entry) => asInstant(at(entry, 'trial_started_at')) ?? [],
  );
  const notes = ['run_id', 'dataset_version'].flatMap((field) => {
    const value = asLabel(at(about, field));
    return value ? [[field, value] as const] : [];
  });
  const model = asText(at(about, 'model_name'));
  return agentReading({
    ...SCORING,
    dataset: asText(at(about, 'dataset_name')) ?? DATASET,
    agent: asText(at(about, 'agent_name')),
    model,
    created_at: asInstant(at(about, 'start_time')) ?? starts.sort()[0],
    metadata: notes.length ? Object.fromEntries(notes) : undefined,
    context: about ? { model_name: model, git_hash: asText(at(about, 'commit_hash')) } : undefined,
    attempts,
    partial: gaps.length > 0,
    warnings: [...gaps, ...warnings],
  });
}

function read(document: unknown): Reading {
  const unread = new Unread();
  const summary = isRun(document) ? document : undefined;
  const attempts = readEntries(summary ? asList(at(summary, 'results')) : [document], unread);
  return readRun({ summary, attempts, unread });
}

function locate(file: LazyFile): { file: LazyFile; run: string; role: string; trial?: string }[] {
  const [, folder, , trial, rest = ''] = TRIAL_FILE.exec(file.name) ?? [];
  if (folder !== undefined)
    return [{ file, run: folder, trial, role: /^results\.json(?:\.gz)?$/i.test(rest) ? 'trial' : 'log' }];
  const [, run = '', role] = RUN_FILE.exec(file.name) ?? [];
  return role ? [{ file, run, role: role.toLowerCase() }] : [];
}

type Members = ReturnType<typeof locate>;

const fileOf = (members: Members, wanted: string) => members.find(({ role }) => role === wanted)?.file;

function readFolder(members: Members, taskOf: TaskLookup, open: Open): Reading {
  const [results, metadata] = [fileOf(members, 'results'), fileOf(members, 'run_metadata')];
  const unreadFiles = new Unread();
  const [summary] = unreadFiles.try('results.json', () => {
    const document = results && open(results);
    if (results && !isRun(document)) throw new FormatError('It lists no trials. Copy the run again.');
    return document;
  });
  const entries = asList(at(summary, 'results'));
  const unread = new Unread();
  const attempts = readEntries(entries, unread);
  // A trial's own file repeats its entry, unless the run stopped before it was listed.
  const keysOf = (entry: unknown) => ['trial_name', 'id'].flatMap((field) => asText(at(entry, field)) ?? []);
  const listed = new Set(entries.flatMap(keysOf));
  for (const { file, role, trial = '' } of members) {
    if (role !== 'trial' || listed.has(trial)) continue;
    unread.try(`${trial}/results.json`, () => {
      const entry = open(file);
      if (!keysOf(entry).some((key) => listed.has(key))) attempts.push(attemptOf(entry));
    });
  }
  unreadFiles.refuseIfAll(attempts, 'file');
  if (!summary && !attempts.length && !unread.count)
    throw new FormatError(
      'The Terminal-Bench run has no results.json. Give its folder once a trial has ended.',
    );
  const described = withTaskFacts(attempts, taskOf);
  const warnings = [...unreadFiles.warnings('file'), ...described.warnings];
  return readRun({
    summary,
    about: metadata && open(metadata),
    attempts: described.attempts,
    unread,
    warnings,
  });
}

function claim(files: readonly LazyFile[]): FileGroup[] {
  const tasks = files.filter(({ name }) => /[^/]\/task\.ya?ml$/i.test(name));
  const taskOf = taskLookup(tasks);
  const located = files.flatMap(locate).sort((a, b) => compareText(a.file.name, b.file.name));
  const runs = [...groupBy(located, ({ run }) => run)].filter(([, members]) => {
    if (fileOf(members, 'trial')) return true;
    // Other harnesses use these two names as well.
    const metadata = fileOf(members, 'run_metadata');
    if (!metadata && !tasks.length) return false;
    return (
      /"n_concurrent_trials"/.test(peek(metadata)) || /"is_resolved"/.test(peek(fileOf(members, 'results')))
    );
  });
  const groups = runs.map(
    ([run, members]): FileGroup => ({
      files: members.map(({ file }) => file),
      runs: (open) => [
        {
          name: fileOf(members, 'results')?.name ?? (run || '.'),
          read: () => readFolder(members, taskOf, open),
        },
      ],
    }),
  );
  const taken = new Set(groups.flatMap((group) => group.files));
  const others = files.filter((file) => !taken.has(file));
  return [...groups, ...claimLogs(others, taskOf)].map((group, index) =>
    index ? group : { ...group, files: [...group.files, ...tasks] },
  );
}

/** Terminal-Bench 1: a run's `results.json` or its folder, and trials in the loose `logs/` layout. */
export const terminalBench: Format = {
  type: 'terminal-bench',
  matches: (document) => isRun(document) || isEntry(document),
  read,
  claim,
};
