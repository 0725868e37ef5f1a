// Simulates a lenient judge, and measures how often the corrected interval contains the true score.
import type { Interval } from '../../api-models/typescript/axios/models';
import { testDifference } from '../../src/core/difference';
import type { Evidence } from '../../src/core/evidence';
import { average, sum } from '../../src/core/statistics/average';
import { calibrate, type JudgedScore } from '../../src/core/statistics/calibration';
import type { Random } from './scenarios';
import { percent, seededRandom } from './simulate';

export const LABEL_COUNTS = [30, 100, 300];
const MIN_COVERAGE = 0.94;
const EXAMPLES = 2000;

export interface JudgeScenario {
  name: string;
  /** The lowest level. */
  low: number;
  /** The true share of each level, from the lowest. */
  shares: number[];
  judge(truth: number, random: Random): number;
  /** The number of attempts at each question. They all get the same scores, which is the worst case. */
  repeats?: number;
}

function yesNo(rate: number, sensitivity: number, specificity: number): JudgeScenario {
  return {
    name: `Yes or no: ${100 * rate}% are right; the judge passes ${100 * sensitivity}% of those and ${Math.round(100 * (1 - specificity))}% of the rest`,
    low: 0,
    shares: [1 - rate, rate],
    judge: (truth, random) => Number(random() < (truth ? sensitivity : 1 - specificity)),
  };
}

export const JUDGE_SCENARIOS: JudgeScenario[] = [
  yesNo(0.7, 0.95, 0.7),
  yesNo(0.9, 0.95, 0.7),
  yesNo(0.95, 0.98, 0.6),
  yesNo(0.3, 0.98, 0.5),
  {
    ...yesNo(0.7, 0.95, 0.7),
    name: 'Yes or no: as the first, with 5 equal attempts at each question',
    repeats: 5,
  },
  {
    name: 'Levels 1 to 5: the judge adds a level to 40%',
    low: 1,
    shares: [0.1, 0.15, 0.25, 0.3, 0.2],
    judge: (truth, random) => Math.min(5, truth + Number(random() < 0.4)),
  },
  {
    name: 'Levels 1 to 5: the judge gives 5 to 10%, and is otherwise right',
    low: 1,
    shares: [0.3, 0.1, 0.1, 0.2, 0.3],
    judge: (truth, random) => (random() < 0.1 ? 5 : truth),
  },
  {
    name: 'Levels 1 to 5: 5% deserve 1, and the judge gives half of those 5',
    low: 1,
    shares: [0.05, 0, 0, 0.15, 0.8],
    judge: (truth, random) => (truth === 1 && random() < 0.5 ? 5 : truth),
  },
];

function drawRun(
  { low, shares, judge, repeats = 1 }: JudgeScenario,
  labels: number,
  random: Random,
): Evidence {
  const scores: JudgedScore[] = [];
  let unlabelled = labels;
  for (let question = 0; question < EXAMPLES / repeats; question += 1) {
    let rest = random();
    let truth = low - 1;
    while (rest >= 0 && truth < low + shares.length - 1) {
      truth += 1;
      rest -= shares[truth - low] ?? 0;
    }
    const verdict = judge(truth, random);
    for (let attempt = 0; attempt < repeats; attempt += 1) {
      const isDrawn = random() * (EXAMPLES - scores.length) < unlabelled;
      unlabelled -= Number(isDrawn);
      scores.push({
        verdict,
        label: isDrawn ? truth : undefined,
        cluster: repeats > 1 ? `${question}` : undefined,
      });
    }
  }
  return {
    task: 'task',
    metric: 'criterion',
    direction: 'higher_is_better',
    report: { id: 'report', report_type: 'simulation', created_at: '' },
    value: 0,
    ...calibrate(scores, { low, high: low + shares.length - 1 }),
  };
}

const contains = (ci: Interval | undefined, value: number) =>
  Number(ci !== undefined && ci.low <= value && value <= ci.high);

/** `differenceCoverage` compares each run with the one before it, so the true difference is 0. */
export function simulateJudge(scenario: JudgeScenario, labels: number, runs: number) {
  const random = seededRandom(`${scenario.name} ${labels}`);
  const truth = sum(scenario.shares.map((share, level) => share * (scenario.low + level)));
  const results = Array.from({ length: runs }, () => drawRun(scenario, labels, random));
  const intervals = results.map(({ calibration }) => calibration?.ci);
  return {
    scenario,
    labels,
    rawBias: average(results.map(({ calibration }) => calibration?.raw_value ?? 0)) - truth,
    coverage: average(intervals.map((ci) => contains(ci, truth))),
    width: average(intervals.map((ci) => (ci ? ci.high - ci.low : 0))),
    differenceCoverage: average(
      results.map((result, index) => contains(testDifference(results.at(index - 1) ?? result, result).ci, 0)),
    ),
  };
}

export function brokenJudgeLimits({
  scenario,
  labels,
  coverage,
  differenceCoverage,
}: ReturnType<typeof simulateJudge>) {
  const lowest = Math.min(coverage, differenceCoverage);
  return lowest < MIN_COVERAGE
    ? [`${scenario.name}, with ${labels} labels: coverage is ${percent(lowest)}.`]
    : [];
}
