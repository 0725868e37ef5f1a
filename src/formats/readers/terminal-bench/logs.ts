import { TrialOutcome } from '../../../../api-models/typescript/axios/models';
import { trajectoryUsage } from '../../../core/trajectory/totals';
import { decodeText } from '../../../parsing/decode';
import { FormatError } from '../../../parsing/error';
import { groupBy } from '../../../shared/collections';
import { compareText, plural, quote } from '../../../shared/text';
import { asDecimal, asInstant, asLabel, asList, asNumber, asText, at } from '../../../shared/values';
import { agentReading, type Open } from '../../agents/reading';
import type { TaskLookup } from '../../agents/tasks';
import { faultWarning, Unread } from '../../agents/unread';
import type { FileGroup, LazyFile, Run } from '../../format';
import { readTrajectory } from '../../trajectory/read';
import { DATASET, SCORING, withTaskFacts } from './tasks';

const LOG_FILE = /^(.*\/|)logs\/((?:agent|verifier)\/.+)$/i;
const TRAJECTORY = 'agent/trajectory.json';
const REWARD = 'verifier/reward.txt';

/** One trial's files, by their paths within `logs/`. */
type Logs = ReadonlyMap<string, LazyFile>;

function rewardOf(file: LazyFile): number {
  const reward = asDecimal(decodeText(file.read()));
  if (reward === undefined) throw new FormatError('Its reward.txt holds no number. Run the verifier again.');
  return reward;
}

function errorOf(document: unknown): string | undefined {
  const code = asNumber(at(document, 'exit_code'));
  const status = asText(at(document, 'final_status'));
  const exit = code ? `The agent exited with code ${code}${status ? ` (${status})` : ''}.` : undefined;
  return asText(at(document, 'error')) ?? exit;
}

function readTrial(logs: Logs, folder: string, open: Open) {
  const [file, rewardFile] = [logs.get(TRAJECTORY), logs.get(REWARD)];
  const reward = rewardFile && rewardOf(rewardFile);
  const trajectory = file && (() => readTrajectory(file, [...logs.values()]));
  const converted = trajectory?.().trajectory;
  const totals = converted && trajectoryUsage(converted);
  const document = file && open(file);
  const milliseconds = asDecimal(at(document, 'duration_ms'));
  const trial = {
    name: asText(at(document, 'session_id')),
    task_name: asLabel(at(document, 'task_id')) ?? (folder || 'task'),
    outcome: reward !== undefined && reward > 1 ? TrialOutcome.Passed : undefined,
    reward,
    error: errorOf(document),
    steps: totals?.steps,
    tokens: { input: totals?.input_tokens, output: totals?.completion_tokens, cached: totals?.cached_tokens },
    cost_usd: totals?.cost_usd,
    duration_seconds: milliseconds !== undefined && milliseconds >= 0 ? milliseconds / 1000 : undefined,
    metadata: {
      exit_code: asNumber(at(document, 'exit_code')),
      final_status: asText(at(document, 'final_status')),
    },
  };
  return {
    attempt: { trial, trajectory },
    agent: converted?.agent.name,
    model: asText(converted?.agent.model_name),
    start: asInstant(at(asList(at(document, 'steps'))[0], 'timestamp')),
  };
}

/** The folder that holds all of these, each of which ends in a slash. */
function commonFolder(folders: readonly string[]): string {
  return folders.reduce((common, folder) => {
    let shared = common;
    while (!folder.startsWith(shared)) shared = shared.replace(/[^/]*\/$/, '');
    return shared;
  });
}

function readRuns(trials: ReadonlyMap<string, Logs>, taskOf: TaskLookup, open: Open): Run[] {
  const root = commonFolder([...trials.keys()]);
  const unread = new Unread();
  const read = [...trials].flatMap(([folder, logs]) => {
    const within = folder.slice(root.length);
    const name = `${within}logs`;
    return unread.try(name, () => ({ name, ...readTrial(logs, within.slice(0, -1), open) }));
  });
  unread.refuseIfAll(read);
  return [...groupBy(read, ({ agent, model }) => JSON.stringify([agent, model])).values()].map((own) => ({
    name: own.length === 1 ? `${root}${own[0]?.name}` : root || '.',
    read() {
      const given = own.map(({ attempt }) => attempt);
      const { attempts, warnings } = withTaskFacts(given, taskOf);
      const ungraded = given.flatMap(({ trial }) =>
        trial.reward === undefined ? `${quote(trial.task_name)}.` : [],
      );
      const lead = `Found no reward.txt for ${plural(ungraded.length, 'trial')}, which accuracy and mean_reward count as 0:`;
      return agentReading({
        ...SCORING,
        dataset: DATASET,
        agent: own[0]?.agent,
        model: own[0]?.model,
        created_at: own.flatMap(({ start }) => start ?? []).sort()[0],
        attempts,
        // A trial that cannot be read may be any agent's.
        partial: unread.count > 0,
        warnings: [...unread.warnings(), ...faultWarning(lead, ungraded), ...warnings],
      });
    },
  }));
}

/** Trials in the loose layout, each a `logs/` folder. They give one run for each agent and model. */
export function claimLogs(files: readonly LazyFile[], taskOf: TaskLookup): FileGroup[] {
  const found = new Map<string, Map<string, LazyFile>>();
  for (const file of files.toSorted((a, b) => compareText(a.name, b.name))) {
    const [, folder = '', path] = LOG_FILE.exec(file.name) ?? [];
    if (path)
      found.set(folder, (found.get(folder) ?? new Map<string, LazyFile>()).set(path.toLowerCase(), file));
  }
  const trials = new Map([...found].filter(([, logs]) => logs.has(TRAJECTORY) || logs.has(REWARD)));
  const claimed = [...trials.values()].flatMap((logs) => [...logs.values()]);
  return claimed.length ? [{ files: claimed, runs: (open) => readRuns(trials, taskOf, open) }] : [];
}
