import { Direction } from '../../../../api-models/typescript/axios/models';
import { toId } from '../../../shared/text';
import { asArray, asDecimal, asObject, asString, valueAt } from '../../../shared/values';
import { type DescribedResult, type Measured, measure, PASS_RATE } from '../../measured';
import { assertionsOf, type KeyedRow, type Row } from './rows';

type Column = Omit<DescribedResult, 'metric'>;

const direction = Direction.HigherIsBetter;
const BUILT_IN_METRICS: readonly string[] = [PASS_RATE.metric, 'score'];

export const scoredNames = ({ fields }: Row) => Object.keys(asObject(fields.namedScores) ?? {});

/** The metrics that a test's assertions name. A name with a template is known only once it is scored. */
const declaredNames = ({ fields }: Row) =>
  assertionsOf(fields.testCase)
    .flatMap((assertion) => asString(valueAt(assertion, 'metric')) ?? [])
    .filter((name) => !name.includes('{{'));

function namedScore({ fields, errored }: Row, name: string): { value: number | undefined; weight: number } {
  const value = errored ? undefined : asDecimal(valueAt(fields.namedScores, name));
  const weight = asDecimal(valueAt(fields.gradingResult, 'namedScoreWeights', name));
  if (weight !== undefined || value === undefined) return { value, weight: weight ?? 0 };
  // Without a weight, the value is the sum over the assertions that have this name.
  const count =
    asArray(valueAt(fields.gradingResult, 'componentResults')).filter(
      (component) => valueAt(component, 'assertion', 'metric') === name,
    ).length || 1;
  return { value: value / count, weight: count };
}

function measureNamed(column: Column, rows: readonly KeyedRow[], name: string): Measured {
  const metric = BUILT_IN_METRICS.includes(name) ? `named:${name}` : toId(name);
  const described = { ...column, metric, direction };
  const isDeclared = rows.some((row) => declaredNames(row).includes(name));
  const wasAttempted = (row: Row) =>
    scoredNames(row).includes(name) || (row.errored && (!isDeclared || declaredNames(row).includes(name)));
  const scores = rows.filter(wasAttempted).map((row) => ({ key: row.key, ...namedScore(row, name) }));
  const graded = scores.flatMap(({ value, weight }) => (value === undefined ? [] : { value, weight }));
  if (new Set(graded.map(({ weight }) => weight)).size < 2) {
    return measure(
      described,
      scores.map(({ key, value }) => ({ ...key, value })),
    );
  }
  // The linearised values have the weighted mean and its standard error, but they are not the tests' scores.
  const totalWeight = graded.reduce((total, { weight }) => total + weight, 0);
  const mean = graded.reduce((total, { value, weight }) => total + value * weight, 0) / totalWeight;
  const linearised = scores.map(({ key, value, weight }) => ({
    ...key,
    value: value === undefined ? undefined : mean + ((value - mean) * weight * graded.length) / totalWeight,
  }));
  return { ...measure(described, linearised), samples: [] };
}

/** The results of one provider and prompt. An error is ungraded: as a failure, it would make a baseline easy to beat. */
export function measureColumn(column: Column, rows: readonly KeyedRow[]): Measured[] {
  const names = new Set(rows.flatMap((row) => (row.errored ? declaredNames(row) : scoredNames(row))));
  return [
    measure(
      { ...column, ...PASS_RATE },
      rows.map(({ key, passed, errored }) => ({ ...key, value: errored ? undefined : Number(passed) })),
    ),
    measure(
      { ...column, metric: 'score', direction },
      rows.map(({ key, errored, fields }) => ({
        ...key,
        value: errored ? undefined : asDecimal(fields.score),
      })),
    ),
    ...[...names].sort().map((name) => measureNamed(column, rows, name)),
  ];
}
