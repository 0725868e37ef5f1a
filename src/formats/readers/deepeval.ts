import { FormatError } from '../../parsing/error';
import { commonValue, groupBy } from '../../shared/collections';
import { plural, toId } from '../../shared/text';
import { asArray, asDecimal, asLabel, asObject, asString, asTimestamp, valueAt } from '../../shared/values';
import { type Converter, toConvertedReport } from '../converter';
import { type Attempt, createExampleKeys } from '../example-scores';
import { unwrapList } from '../example-text';
import { collectMeasured, type DescribedResult, measure, PASS_RATE, verdictValue } from '../measured';
import { toDirection } from '../scores';
import { compactSettings, fingerprint, toSetup } from '../setup';
import { pickSlices } from '../slices';

/** One metric's outcome for one test case. */
interface Outcome {
  example: { id: string; content: unknown } & Pick<Attempt, 'slices' | 'text'>;
  name: string;
  score: number | undefined;
  passed: number | undefined;
  threshold: number | undefined;
  judge: string | undefined;
}

const TYPE = 'deepeval';

/** Default names are positions, so a case is identified by what the model was given. */
function identify(testCase: unknown, slices: Attempt['slices']): Outcome['example'] {
  const field = (name: string) => valueAt(testCase, name) ?? null;
  const said = (role: string) =>
    asArray(field('turns'))
      .filter((turn) => valueAt(turn, 'role') === role)
      .map((turn) => valueAt(turn, 'content'));
  const given = [field('input') ?? field('scenario') ?? said('user'), field('context')];
  const target = field('expectedOutput') ?? field('expectedOutcome');
  const text = () => ({
    input: unwrapList(given[0]),
    output: field('actualOutput') ?? said('assistant').at(-1),
    target,
  });
  return { id: fingerprint(given), content: [given, target], slices, text };
}

function outcomesOf(testCase: unknown, slices?: Attempt['slices']): Outcome[] {
  const example = identify(testCase, slices);
  return asArray(valueAt(testCase, 'metricsData')).map((data) => {
    const score = valueAt(data, 'error') ? undefined : asDecimal(valueAt(data, 'score'));
    return {
      example,
      name: toId(asLabel(valueAt(data, 'name')) ?? 'unnamed'),
      score,
      passed: score === undefined ? undefined : verdictValue(valueAt(data, 'success')),
      threshold: asDecimal(valueAt(data, 'threshold')),
      judge: asString(valueAt(data, 'evaluationModel')),
    };
  });
}

/** A case that failed only for lack of a score is ungraded: as a failure, it would make a baseline easy to beat. */
function verdictOf(testCase: unknown): number | undefined {
  const verdicts = outcomesOf(testCase).map(({ passed }) => passed);
  const errored = asArray(valueAt(testCase, 'metricsData')).some((data) => valueAt(data, 'error'));
  return errored && !verdicts.includes(0) ? undefined : verdictValue(valueAt(testCase, 'success'));
}

/** Toxicity, Bias and Hallucination changed direction between releases, so the verdicts decide, not the name. */
function directionOf(outcomes: readonly Outcome[]) {
  const votes = outcomes.flatMap(({ score, passed, threshold }) => {
    if (score === undefined || passed === undefined || threshold === undefined) return [];
    if (score === threshold) return threshold === 1 ? [true] : [];
    return [score > threshold === (passed === 1)];
  });
  return toDirection(commonValue(votes));
}

/** The one value of a setting, or all of its values if the cases differ. */
function distinct(outcomes: readonly Outcome[], setting: 'threshold' | 'judge'): unknown {
  const values = [...new Set(outcomes.flatMap((outcome) => outcome[setting] ?? []))].sort();
  return values.length > 1 ? values : values[0];
}

function measureValues(described: DescribedResult, values: [Outcome['example'], number | undefined][]) {
  const nextKey = createExampleKeys();
  return measure(
    described,
    values.map(([example, value]) => ({
      ...nextKey(example),
      value,
      slices: example.slices,
      text: example.text,
    })),
  );
}

function measureMetric(shared: Omit<DescribedResult, 'metric'>, name: string, outcomes: readonly Outcome[]) {
  const setup = toSetup({ ...shared.setup, judge: distinct(outcomes, 'judge') });
  const threshold = distinct(outcomes, 'threshold');
  const mean = measureValues(
    { ...shared, metric: name, direction: directionOf(outcomes), setup },
    outcomes.map(({ example, score }) => [example, score]),
  );
  if (threshold === undefined) return [mean];
  const passRate = measureValues(
    {
      ...shared,
      ...PASS_RATE,
      metric: `${name} pass rate`,
      setup: { ...setup, metric_parameters: { threshold } },
    },
    outcomes.map(({ example, passed }) => [example, passed]),
  );
  return [mean, passRate];
}

function dateInName(name: string): string | undefined {
  const [, ...parts] = /test_run_(\d{4})(\d\d)(\d\d)_(\d\d)(\d\d)(\d\d)[^/]*$/.exec(name) ?? [];
  return asTimestamp(`${parts.slice(0, 3).join('-')}T${parts.slice(3).join(':')}`);
}

/** DeepEval's test runs. */
export const deepeval: Converter = {
  type: TYPE,
  convert(file, { taskName }) {
    const run = asObject(valueAt(file.document(), 'testRunData') ?? file.document());
    if (!run || !Array.isArray(run.testCases) || !(run.metricsScores || run.conversationalTestCases))
      return undefined;
    const cases = [...run.testCases, ...asArray(run.conversationalTestCases)];
    if (!cases.length) throw new FormatError('The DeepEval run has no test cases. Run the evaluation again.');
    const parameters = new Map(
      Object.entries(asObject(run.hyperparameters) ?? {}).map(([name, value]) => [name.toLowerCase(), value]),
    );
    const counted = (asDecimal(run.testPassed) ?? 0) + (asDecimal(run.testFailed) ?? 0);
    const shared = {
      task: toId(asString(run.datasetAlias) ?? '') || (taskName ?? TYPE),
      partial: cases.length < counted || undefined,
      setup: toSetup({
        dataset_version: asLabel(run.datasetVersion),
        temperature: asLabel(parameters.get('temperature')),
      }),
    };
    const slices = pickSlices(
      cases.map((testCase) => ({
        metadata: valueAt(testCase, 'metadata') ?? valueAt(testCase, 'additionalMetadata'),
        target: valueAt(testCase, 'expectedOutput'),
      })),
    );
    const outcomes = cases.flatMap((testCase, index) => outcomesOf(testCase, slices[index]));
    const metrics = [...groupBy(outcomes, ({ name }) => name)];
    // Removing a metric or easing its threshold raises the overall pass rate.
    const thresholds = metrics.map(([name, members]) => [name, distinct(members, 'threshold')]);
    const setup = {
      ...shared.setup,
      judge: distinct(outcomes, 'judge'),
      metric_parameters: compactSettings(Object.fromEntries(thresholds)),
    };
    const overall = measureValues(
      { ...shared, ...PASS_RATE, setup },
      cases.map((testCase, index) => [identify(testCase, slices[index]), verdictOf(testCase)]),
    );
    const errors = outcomes.filter(({ score }) => score === undefined).length;
    const hasSpanScores = Object.values(asObject(run.traceMetricsScores) ?? {}).some(
      (spans) => Object.keys(asObject(spans) ?? {}).length,
    );
    return [
      toConvertedReport(TYPE, {
        model: asString(parameters.get('model')) ?? asString(parameters.get('model_name')),
        created_at: dateInName(file.name),
        ...collectMeasured([
          overall,
          ...metrics.flatMap(([name, members]) => measureMetric(shared, name, members)),
        ]),
        warnings: [
          errors > 0 && `${plural(errors, 'measurement')} ended without a score.`,
          hasSpanScores && 'Skipped the metrics of traces and spans.',
        ].filter((warning) => warning !== false),
      }),
    ];
  },
};
