import type { EvalSpec, RunHeader } from '../../api-models/typescript/axios/models';
import type { Evidence } from '../../src/core/evidence';
import { withScores } from '../../src/core/example-scores';
import { decideGate } from '../../src/core/gate';
import { stopWhenDecided } from '../../src/run/stop-early';
import type { StopCriteria } from '../../src/run/stop-plan';
import type { RunTask } from '../../src/run/task';
import { percent, seededRandom } from './simulate';

export interface StopScenario {
  name: string;
  /** The true score minus the threshold of 0.7, or the true gain minus the limit. */
  gap: number;
  /** For a gate against a baseline, the allowed loss. */
  maxLoss?: number;
  requireConfidence?: boolean;
}

const ALPHA = 0.05;
const THRESHOLD = 0.7;
/** The share of examples on which a model and its baseline differ. */
const DISAGREEMENT = 0.1;
/** A model that misses its limit by the least amount, which is the easiest one to pass wrongly. */
const JUST_BELOW = -1e-6;

const GAPS: [string, number][] = [
  ['5 points above', 0.05],
  ['2 points above', 0.02],
  ['at the limit', JUST_BELOW],
  ['5 points below', -0.05],
];
export const STOP_SCENARIOS: StopScenario[] = [
  { name: 'threshold' },
  { name: 'require_confidence', requireConfidence: true },
  { name: 'max_loss 0.02', maxLoss: 0.02 },
].flatMap((gate) => GAPS.map(([label, gap]) => ({ ...gate, name: `Stop: ${gate.name}, ${label}`, gap })));

const metric = { metric: 'accuracy', direction: 'higher_is_better' } as const;
const created_at = '2026-01-01T00:00:00Z';

const toEvidence = (id: string, scores: number[]): Evidence =>
  withScores(
    { task: 'quiz', ...metric, value: 0, report: { id, report_type: 'evalguard', created_at } },
    scores.map((value, index) => ({ example_id: `${index}`, value })),
  );

function drawScores({ gap, maxLoss }: StopScenario, random: () => number): [before: number, after: number] {
  if (maxLoss === undefined) return [0, Number(random() < THRESHOLD + gap)];
  const shared = Number(random() < THRESHOLD);
  if (random() >= DISAGREEMENT) return [shared, shared];
  return random() < (1 + (gap - maxLoss) / DISAGREEMENT) / 2 ? [0, 1] : [1, 0];
}

/** Feeds one run to the real stop rule. A run that does not stop gets the ordinary gate. */
function simulateRun(scenario: StopScenario, size: number, random: () => number) {
  const { gap, maxLoss, requireConfidence } = scenario;
  const pairs = Array.from({ length: size }, () => drawScores(scenario, random));
  const scores = pairs.map(([, after]) => after);
  const spec: EvalSpec = {
    primary_metric: { name: metric.metric, direction: metric.direction, threshold: THRESHOLD },
    require_confidence: requireConfidence,
  };
  const baselineScores = pairs.map(([before]) => before);
  const criteria: StopCriteria =
    maxLoss === undefined
      ? { spec }
      : { baseline: [toEvidence('before', baselineScores)], regression: { max_loss: maxLoss } };
  const task: RunTask = {
    name: 'quiz',
    metrics: [metric],
    setup: {},
    examples: [],
    attempt: async () => ({ scores: {} }),
  };
  const plan = { task: task.name, metrics: task.metrics, size, planned: size, setup: {} };
  const header: RunHeader = {
    evalguard_run: 1,
    model: 'm',
    created_at,
    seed: 0,
    epochs: 1,
    endpoint: {},
    tasks: [plan],
  };
  const examples = scores.map((_, index) => ({ task, index, example: { example_id: `${index}` } }));
  const rule = stopWhenDecided(criteria, console.error)(header, examples);
  const stoppedAt = scores.findIndex((accuracy, index) => {
    rule?.observe({ task: task.name, example_id: `${index}`, epoch: 1, scores: { accuracy } });
    return rule?.isDecided();
  });
  const whole = toEvidence('after', scores);
  const isStopped = stoppedAt !== -1 && stoppedAt < size - 1;
  const result = isStopped
    ? {
        ...toEvidence('after', scores.slice(0, stoppedAt + 1)),
        partial: true,
        setup: { dataset_size: size },
        early_stop: rule?.toRecord().stopped_early[0]?.early_stop,
      }
    : whole;
  const { decision } = decideGate({
    ...criteria,
    model: { id: 'm', name: 'm', namespace: '' },
    results: [result],
  });
  // A plain threshold asks about the full run's score, and the other gates about the true one.
  const deservesPass =
    maxLoss === undefined && !requireConfidence ? whole.value >= THRESHOLD - 1e-9 : gap >= 0;
  return {
    saved: isStopped ? 1 - (stoppedAt + 1) / size : 0,
    isStopped,
    isWrong: decision === (deservesPass ? 'fail' : 'pass'),
  };
}

/** The mean share of calls saved, and the shares of runs that decided wrongly: early, and early or at the end. */
export function simulateStop(scenario: StopScenario, size: number, runs: number) {
  const random = seededRandom(`${scenario.name} ${size}`);
  const outcomes = Array.from({ length: runs }, () => simulateRun(scenario, size, random));
  return {
    scenario,
    saved: outcomes.reduce((total, { saved }) => total + saved, 0) / runs,
    wrongEarly: outcomes.filter(({ isWrong, isStopped }) => isWrong && isStopped).length / runs,
    wrong: outcomes.filter(({ isWrong }) => isWrong).length / runs,
  };
}

/** The limits that a simulation of 5,000 examples breaks. */
export const brokenStopLimits = ({
  scenario: { name, gap },
  saved,
  wrong,
}: ReturnType<typeof simulateStop>) =>
  [
    wrong > ALPHA && `${name}: ${percent(wrong)} of the decisions are wrong.`,
    Math.abs(gap) >= 0.05 && saved < 0.8 && `${name}: Only ${percent(saved)} of the calls are saved.`,
  ].filter((problem) => typeof problem === 'string');
