import {
  type Comparison,
  type ComparisonRow,
  ExampleOutcome,
  type Gate,
  type GateCheck,
} from '../../api-models/typescript/axios/models';
import { resultLabel } from '../core/results';
import type { ExamplesRequest } from './examples';

/** Selects the examples that explain one row of a comparison, or one check of a gate. */
export interface PreviewQuery {
  title: string;
  /** Whether the request needs the baseline. */
  isPaired: boolean;
  request: Pick<ExamplesRequest, 'tasks' | 'metrics' | 'filter' | 'outcomes' | 'slice'>;
}

type Selected = Pick<ComparisonRow, 'task' | 'metric' | 'filter'> & Pick<GateCheck, 'slice'>;

function queryFor({ task, metric, filter, slice = {} }: Selected, isPaired: boolean): PreviewQuery {
  const slices = Object.entries(slice).map(([name, value]) => `${name}=${value}`);
  const label = [resultLabel({ task, metric, filter }), ...slices].join(', ');
  return {
    title: `${isPaired ? 'Regressed examples' : 'Worst examples'} of ${label}`,
    isPaired,
    request: {
      tasks: [task],
      metrics: [metric],
      filter: filter ?? 'none',
      outcomes: isPaired ? [ExampleOutcome.Regressed] : [ExampleOutcome.Failed, ExampleOutcome.Scored],
      slice: slices,
    },
  };
}

/** The rows with regressed examples, worse ones first. A subtask has its own only if it is worse itself. */
export function comparisonPreviewQueries({ rows }: Comparison): PreviewQuery[] {
  const paired = new Set<string | undefined>(rows.flatMap(({ task, flips }) => (flips ? task : [])));
  return rows
    .filter(({ flips, group, verdict }) => flips?.regressed && (verdict === 'worse' || !paired.has(group)))
    .sort((a, b) => Number(b.verdict === 'worse') - Number(a.verdict === 'worse'))
    .map((row) => queryFor(row, true));
}

/** The regressed examples of the blocking checks that did not pass, or else the worst examples of those that failed. */
export function gatePreviewQueries({ checks }: Gate): PreviewQuery[] {
  const queries = checks
    .filter(({ blocking, decision }) => blocking && decision !== 'pass')
    .sort((a, b) => Number(b.decision === 'fail') - Number(a.decision === 'fail'))
    .flatMap(({ task, flips, decision, ...check }) =>
      task !== undefined && (flips?.regressed || decision === 'fail')
        ? queryFor({ ...check, task }, Boolean(flips?.regressed))
        : [],
    );
  return [...new Map(queries.map((query) => [query.title, query])).values()];
}
