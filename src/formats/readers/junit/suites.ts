import { visitXml } from '../../../parsing/xml';
import { asNonNegativeInteger, asTimestamp } from '../../../shared/values';

export interface TestCase {
  /** The names of the enclosing suites, outermost first. */
  suites: string[];
  classname: string | undefined;
  name: string;
  outcome: 'passed' | 'failed' | 'errored' | 'skipped';
  /** The message of its first failure. */
  failure?: string;
  properties?: Record<string, string | undefined>;
}

export interface TestRun {
  /** The name of the root element. */
  name?: string;
  model?: string;
  startedAt?: string;
  cases: TestCase[];
  /** True if a suite has an error of its own, or counts tests or failures that it does not list. */
  isIncomplete: boolean;
}

/** GoogleTest and CTest give the outcome in an attribute. */
const OUTCOMES = new Map<string | undefined, TestCase['outcome']>([
  ['failure', 'failed'],
  ['failed', 'failed'],
  ['fail', 'failed'],
  ['error', 'errored'],
  ['skipped', 'skipped'],
  ['notrun', 'skipped'],
  ['disabled', 'skipped'],
]);

/** Reads the test cases of a JUnit XML document, at any depth of suites. */
export function readTestRun(xml: string): TestRun {
  const run: TestRun = { cases: [], isIncomplete: false };
  const suites: { name?: string; expectedCases: number; expectedProblems: number }[] = [];
  const models = new Set<string>();
  let current: TestCase | undefined;
  let problems = 0;
  visitXml(xml, {
    open(element, attributes) {
      const { name, classname, status, value, timestamp } = attributes;
      const count = (field: string) => asNonNegativeInteger(attributes[field]) ?? 0;
      if (element === 'testsuites' || element === 'testsuite') {
        if (!suites.length) run.name = name;
        run.startedAt ??= asTimestamp(timestamp);
        suites.push({
          name: element === 'testsuite' ? name : undefined,
          expectedCases: run.cases.length + count('tests'),
          expectedProblems: problems + count('failures') + count('errors'),
        });
      } else if (element === 'testcase') {
        const outcome = OUTCOMES.get(status?.toLowerCase()) ?? 'passed';
        current = { suites: suites.flatMap(({ name }) => name || []), classname, name: name ?? '', outcome };
        run.cases.push(current);
      } else if (element === 'property' && name?.toLowerCase() === 'model' && value) {
        models.add(value);
      } else if (element === 'property' && name && current) {
        current.properties = { ...current.properties, [name]: value };
      } else if (element === 'failure' || element === 'error' || element === 'skipped') {
        if (element !== 'skipped') problems += 1;
        if (current && element === 'failure') current.failure ??= attributes.message;
        if (!current) run.isIncomplete = true;
        else if (current.outcome !== 'failed') current.outcome = OUTCOMES.get(element) ?? 'failed';
      }
    },
    close(element) {
      if (element === 'testcase') current = undefined;
      const suite = element === 'testsuites' || element === 'testsuite' ? suites.pop() : undefined;
      if (suite && (run.cases.length < suite.expectedCases || problems < suite.expectedProblems))
        run.isIncomplete = true;
    },
  });
  return { ...run, model: models.size === 1 ? [...models][0] : undefined };
}
