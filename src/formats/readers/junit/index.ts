import { decodeLegacyText } from '../../../parsing/decode';
import { FormatError, otherKindError } from '../../../parsing/error';
import { groupBy } from '../../../shared/collections';
import { plural, toId } from '../../../shared/text';
import { type Converter, toConvertedReport } from '../../converter';
import { createExampleKeys } from '../../example-scores';
import { collectMeasured, type Measured, measure, PASS_RATE } from '../../measured';
import { pickSlices } from '../../slices';
import { readTestRun, type TestCase, type TestRun } from './suites';

const TYPE = 'junit';
const VALUES = { passed: 1, failed: 0, errored: undefined, skipped: undefined };

/** pytest lists a module that it could not load as one case with an empty class name. */
const standsForModule = ({ classname, outcome }: TestCase) =>
  classname === '' && VALUES[outcome] === undefined;

function taskOf(testCase: TestCase): string {
  const { classname, name, suites } = testCase;
  // Jest repeats the test's name as its class name.
  const group = standsForModule(testCase)
    ? name
    : classname && classname !== name
      ? classname
      : suites.at(-1);
  return toId(group ?? '') || TYPE;
}

/** promptfoo writes a suite called `[provider] prompt 1` for each provider and prompt. */
function placeCase(testCase: TestCase, run: TestRun, taskName: string | undefined) {
  const [, provider, prompt] =
    (run.name === 'promptfoo' && /^\[(.*)\] (prompt \d+)$/.exec(testCase.suites.at(-1) ?? '')) || [];
  const { classname, name, suites } = testCase;
  return provider === undefined
    ? {
        ...testCase,
        model: run.model,
        task: taskName ?? taskOf(testCase),
        prompt: undefined,
        id: `${classname || suites.join('.')}::${name}`,
      }
    : { ...testCase, model: provider, task: taskName ?? TYPE, id: name, prompt };
}

function measureCases(cases: readonly ReturnType<typeof placeCase>[], run: TestRun): Measured[] {
  const hasPrompts = new Set(cases.map(({ prompt }) => prompt)).size > 1;
  return [...groupBy(cases, ({ task }) => task)].flatMap(([task, inTask]) =>
    [...groupBy(inTask, ({ prompt }) => (hasPrompts ? prompt : undefined))].map(([filter, members]) => {
      const nextKey = createExampleKeys();
      const partial = run.isIncomplete || members.some(standsForModule) || undefined;
      const slices = pickSlices(members.map(({ id, properties }) => ({ id, metadata: properties })));
      return measure(
        { ...PASS_RATE, task, filter, partial },
        members.map(({ id, outcome, failure, properties }, index) => ({
          ...nextKey({ id }),
          value: VALUES[outcome],
          slices: slices[index],
          text: () => ({
            input: properties?.input,
            output: properties?.output ?? failure,
            target: properties?.target,
          }),
        })),
      );
    }),
  );
}

function warningsOf(cases: readonly TestCase[], run: TestRun): string[] {
  const count = (wanted: TestCase['outcome']) => cases.filter(({ outcome }) => outcome === wanted).length;
  const [skipped, errored] = [count('skipped'), count('errored')];
  return [
    skipped + errored > 0 &&
      `Counted ${plural(skipped + errored, 'test')} as ungraded: ${skipped} skipped, and ${errored} with an error.`,
    run.isIncomplete &&
      'A suite counts tests or errors that are not among its test cases, so the results are partial.',
  ].filter((warning) => warning !== false);
}

/** JUnit XML, as pytest and most other test runners write it. */
export const junit: Converter = {
  type: TYPE,
  convert(file, { taskName }) {
    if (!/^\s*</.test(file.head()) || !/<(?:\w+:)?testsuites?[\s/>]/.test(file.head())) return undefined;
    const run = readTestRun(decodeLegacyText(file.content()).text.trimStart());
    if (run.name?.toLowerCase().startsWith('evalguard'))
      throw otherKindError(
        "This is the output of an EvalGuard gate. Pass the file that contains the run's scores.",
      );
    if (!run.cases.length)
      throw new FormatError('The JUnit report has no test cases. Check that the tests ran.');
    const placed = run.cases.map((testCase) => placeCase(testCase, run, taskName));
    return [...groupBy(placed, ({ model }) => model)].map(([model, cases]) =>
      toConvertedReport(TYPE, {
        model,
        created_at: run.startedAt,
        ...collectMeasured(measureCases(cases, run)),
        warnings: warningsOf(cases, run),
      }),
    );
  },
};
