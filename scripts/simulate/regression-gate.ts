import { GateDecision } from '../../api-models/typescript/axios/models';
import type { Evidence } from '../../src/core/evidence';
import { decideGate } from '../../src/core/gate';
import { type Random, SCENARIOS, type Scenario, totals } from './scenarios';
import { BATCH, isUnclear, LIMITS, maxRuns, percent, seededRandom } from './simulate';

/** The tasks that two equal models ran. `groups` is set on a subtask. */
export interface Suite {
  name: string;
  tasks: (Pick<Scenario, 'draw'> & Pick<Evidence, 'groups'>)[];
  /** Larger cells are skipped, for speed. */
  maxSize?: number;
}

const passRates = (length: number, groups?: string[]) =>
  Array.from({ length }, () => ({ draw: totals(0), groups }));

export const SUITES: Suite[] = [
  { name: 'Gate: 1 pass rate', tasks: passRates(1) },
  { name: 'Gate: 10 pass rates', tasks: passRates(10) },
  {
    name: 'Gate: 3 pass rates, and 2 groups of 8',
    tasks: [...passRates(3), ...passRates(8, ['a']), ...passRates(8, ['b'])],
  },
  {
    name: 'Gate: 4 paired tasks',
    tasks: SCENARIOS.filter(({ name, truth }) => name.startsWith('Paired') && truth(1) === 0),
    maxSize: 200,
  },
];

function decide({ tasks }: Suite, n: number, rate: number, random: Random): GateDecision {
  const runs = tasks.map(({ draw, groups }) => ({ ...draw(n, rate, random), groups }));
  const resultsOf = (id: 'baseline' | 'candidate') =>
    runs.flatMap(({ [id]: result, groups }, index) =>
      result ? { ...result, task: `task${index}`, groups, report: { ...result.report, id } } : [],
    );
  const model = { id: 'simulated', name: 'simulated', namespace: 'simulated' };
  return decideGate({ model, results: resultsOf('candidate'), baseline: resultsOf('baseline') }).decision;
}

/** The shares of runs in which the regression gate fails, and passes, a model that equals its baseline. */
export function simulateSuite(suite: Suite, n: number, rate: number) {
  const random = seededRandom(`${suite.name} ${n} ${rate}`);
  let [runs, failures, passes] = [0, 0, 0];
  do {
    for (const end = runs + BATCH; runs < end; runs += 1) {
      const decision = decide(suite, n, rate, random);
      failures += Number(decision === GateDecision.Fail);
      passes += Number(decision === GateDecision.Pass);
    }
  } while (runs < maxRuns(n) && isUnclear(failures, runs, LIMITS.gateFailures));
  return { suite, n, rate, failures: failures / runs, passes: passes / runs };
}

/** Describes each limit that a cell breaks. A gate that is inconclusive would meet the limit without being tested. */
export function brokenGateLimits({ suite, n, rate, failures, passes }: ReturnType<typeof simulateSuite>) {
  return [
    failures > LIMITS.gateFailures && `the gate fails ${percent(failures)} of runs`,
    passes < 1 - LIMITS.gateFailures && `the gate passes only ${percent(passes)} of runs`,
  ].flatMap((problem) => (problem ? `${suite.name}, n = ${n}, rate ${rate}: ${problem}.` : []));
}
