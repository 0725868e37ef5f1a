// Report ids hash the warnings and skip reasons in this file, so do not reword them. See `Format.claim`.
import { TrialOutcome } from '../../../../api-models/typescript/axios/models';
import { trajectoryUsage } from '../../../core/trajectory/totals';
import { decodeText } from '../../../parsing/decode';
import { FormatError } from '../../../parsing/error';
import { groupBy } from '../../../shared/collections';
import { compareText, plural, quote } from '../../../shared/text';
import {
  asArray,
  asDecimal,
  asLabel,
  asNumber,
  asString,
  asTimestamp,
  valueAt,
} from '../../../shared/values';
import type { FileGroup, GroupedRun, LazyFile } from '../../format';
import { readTrajectory } from '../../trajectory/read';
import { combinedWarning, ReadErrors } from '../agents/read-errors';
import { buildAgentReading, type OpenFile } from '../agents/reading';
import type { TaskLookup } from '../agents/tasks';
import { addTaskMetadata, DATASET, SCORING } from './tasks';

const LOG_FILE = /^(.*\/|)logs\/((?:agent|verifier)\/.+)$/i;
const TRAJECTORY_FILE = 'agent/trajectory.json';
const REWARD_FILE = 'verifier/reward.txt';

/** One trial's files, keyed by path within `logs/`. */
type TrialLogs = ReadonlyMap<string, LazyFile>;

function readReward(file: LazyFile): number {
  const reward = asDecimal(decodeText(file.read()));
  if (reward === undefined) throw new FormatError('Its reward.txt holds no number. Run the verifier again.');
  return reward;
}

function readAgentError(document: unknown): string | undefined {
  const code = asNumber(valueAt(document, 'exit_code'));
  const status = asString(valueAt(document, 'final_status'));
  const exit = code ? `The agent exited with code ${code}${status ? ` (${status})` : ''}.` : undefined;
  return asString(valueAt(document, 'error')) ?? exit;
}

function readLoggedTrial(logs: TrialLogs, folder: string, open: OpenFile) {
  const [file, rewardFile] = [logs.get(TRAJECTORY_FILE), logs.get(REWARD_FILE)];
  const reward = rewardFile && readReward(rewardFile);
  const trajectory = file && (() => readTrajectory(file, [...logs.values()]));
  const converted = trajectory?.().trajectory;
  const totals = converted && trajectoryUsage(converted);
  const document = file && open(file);
  const milliseconds = asDecimal(valueAt(document, 'duration_ms'));
  const trial = {
    name: asString(valueAt(document, 'session_id')),
    task_name: asLabel(valueAt(document, 'task_id')) ?? (folder || 'task'),
    outcome: reward !== undefined && reward > 1 ? TrialOutcome.Passed : undefined,
    reward,
    error: readAgentError(document),
    steps: totals?.steps,
    tokens: { input: totals?.input_tokens, output: totals?.completion_tokens, cached: totals?.cached_tokens },
    cost_usd: totals?.cost_usd,
    duration_seconds: milliseconds !== undefined && milliseconds >= 0 ? milliseconds / 1000 : undefined,
    metadata: {
      exit_code: asNumber(valueAt(document, 'exit_code')),
      final_status: asString(valueAt(document, 'final_status')),
    },
  };
  return {
    attempt: { trial, trajectory },
    agent: converted?.agent.name,
    model: asString(converted?.agent.model_name),
    start: asTimestamp(valueAt(asArray(valueAt(document, 'steps'))[0], 'timestamp')),
  };
}

/** Returns the deepest folder that contains all of `folders`. Each path must end in a slash. */
function commonFolder(folders: readonly string[]): string {
  return folders.reduce((common, folder) => {
    let shared = common;
    while (!folder.startsWith(shared)) shared = shared.replace(/[^/]*\/$/, '');
    return shared;
  });
}

function readRuns(
  trials: ReadonlyMap<string, TrialLogs>,
  findTask: TaskLookup,
  open: OpenFile,
): GroupedRun[] {
  const root = commonFolder([...trials.keys()]);
  const errors = new ReadErrors();
  const read = [...trials].flatMap(([folder, logs]) => {
    const within = folder.slice(root.length);
    const name = `${within}logs`;
    return errors.try(name, () => ({ name, ...readLoggedTrial(logs, within.slice(0, -1), open) }));
  });
  errors.throwIfAllFailed(read);
  return [...groupBy(read, ({ agent, model }) => JSON.stringify([agent, model])).values()].map((members) => ({
    name: members.length === 1 ? `${root}${members[0]?.name}` : root || '.',
    read() {
      const given = members.map(({ attempt }) => attempt);
      const { attempts, warnings } = addTaskMetadata(given, findTask);
      const ungraded = given.flatMap(({ trial }) =>
        trial.reward === undefined ? `${quote(trial.task_name)}.` : [],
      );
      const summary = `Found no reward.txt for ${plural(ungraded.length, 'trial')}, which accuracy and mean_reward count as 0:`;
      return buildAgentReading({
        ...SCORING,
        dataset: DATASET,
        agent: members[0]?.agent,
        model: members[0]?.model,
        created_at: members.flatMap(({ start }) => start ?? []).sort()[0],
        attempts,
        // An unreadable trial could belong to any agent, so it makes every run partial.
        partial: errors.count > 0,
        warnings: [...errors.warnings(), ...combinedWarning(summary, ungraded), ...warnings],
      });
    },
  }));
}

/** Claims trials stored as standalone `logs/` folders, and groups them into one run per agent and model. */
export function claimLogs(files: readonly LazyFile[], findTask: TaskLookup): FileGroup[] {
  const found = new Map<string, Map<string, LazyFile>>();
  for (const file of files.toSorted((a, b) => compareText(a.name, b.name))) {
    const [, folder = '', path] = LOG_FILE.exec(file.name) ?? [];
    if (path)
      found.set(folder, (found.get(folder) ?? new Map<string, LazyFile>()).set(path.toLowerCase(), file));
  }
  const trials = new Map([...found].filter(([, logs]) => logs.has(TRAJECTORY_FILE) || logs.has(REWARD_FILE)));
  const claimed = [...trials.values()].flatMap((logs) => [...logs.values()]);
  return claimed.length ? [{ files: claimed, runs: (open) => readRuns(trials, findTask, open) }] : [];
}
