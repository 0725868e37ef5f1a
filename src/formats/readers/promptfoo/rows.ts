import { FormatError } from '../../../parsing/error';
import { groupBy } from '../../../shared/collections';
import {
  asArray,
  asDecimal,
  asLabel,
  asNonNegativeInteger,
  asObject,
  asString,
  type UnknownObject,
  valueAt,
} from '../../../shared/values';
import { type Attempt, createExampleKeys } from '../../example-scores';
import { unwrapList } from '../../example-text';
import { fingerprint } from '../../setup';
import { categoryFields, pickSlices } from '../../slices';

/** The outcome of one test, for one provider and prompt. */
export interface Row {
  testIndex: number;
  promptIndex: number;
  passed: boolean;
  /** True if the provider or an assertion threw, so that the output was not graded. */
  errored: boolean;
  fields: UnknownObject;
}

export type KeyedRow = Row & { key: Omit<Attempt, 'value'> };

const FAILURE_REASON_ERROR = 2;

export const isRow = (value: unknown) =>
  ['promptIdx', 'testIdx', 'success'].every((field) => valueAt(value, field) !== undefined);

export function readRow(value: unknown, place: string): Row {
  const fields = asObject(value) ?? {};
  const testIndex = asNonNegativeInteger(fields.testIdx);
  const promptIndex = asNonNegativeInteger(fields.promptIdx);
  const passed = fields.success;
  if (testIndex === undefined || promptIndex === undefined || typeof passed !== 'boolean') {
    throw new FormatError(
      `${place} is not a promptfoo result with testIdx, promptIdx and success. Export the run again.`,
    );
  }
  const errored = !passed && asDecimal(fields.failureReason) === FAILURE_REASON_ERROR;
  return { testIndex, promptIndex, passed, errored, fields };
}

/** A test's assertions, including those inside an `assert-set`. */
export const assertionsOf = (holder: unknown): unknown[] =>
  asArray(valueAt(holder, 'assert')).flatMap((assertion) => [assertion, ...assertionsOf(assertion)]);

/** What decides whether an output passes. Runs in which it differs do not measure the same thing. */
const gradingOf = (test: unknown) =>
  [test, ...assertionsOf(test)].map((part) =>
    ['type', 'value', 'threshold', 'weight'].map((field) => valueAt(part, field) ?? null),
  );

/** The values that the output must equal or contain, with plain variables filled in. */
const listExpected = (test: unknown) =>
  assertionsOf(test)
    .filter((assertion) =>
      /^(?:equals|i?contains|similar|factuality)$/.test(asString(valueAt(assertion, 'type')) ?? ''),
    )
    .map((assertion) => valueAt(assertion, 'value'))
    .map((value) =>
      typeof value === 'string'
        ? value.replace(/\{\{\s*(\w+)\s*\}\}/g, (tag, name) => asLabel(valueAt(test, 'vars', name)) ?? tag)
        : value,
    );

const readText = ({ fields }: Row) => ({
  input: valueAt(fields.prompt, 'raw') ?? fields.vars,
  output: valueAt(fields.response, 'output'),
  target: unwrapList(listExpected(fields.testCase)),
});

/** Groups rows by `promptIdx`. A test is identified by its variables, because each repeat has its own `testIdx`. */
export function toColumns(rows: readonly Row[]): Map<number, KeyedRow[]> {
  // JSON Lines files are in the order in which tests finished.
  const sorted = [...rows].sort((a, b) => a.promptIndex - b.promptIndex || a.testIndex - b.testIndex);
  return new Map(
    [...groupBy(sorted, ({ promptIndex }) => promptIndex)].map(([index, column]) => {
      const nextKey = createExampleKeys();
      const slices = pickSlices(
        column.map(({ fields: { testCase, vars } }) => ({
          metadata: {
            ...categoryFields(valueAt(testCase, 'vars') ?? vars),
            ...asObject(valueAt(testCase, 'metadata')),
          },
          target: listExpected(testCase),
        })),
      );
      const keyed = column.map((row, position) => {
        const test = row.fields.testCase;
        const vars = valueAt(test, 'vars') ?? row.fields.vars ?? {};
        const description = asString(valueAt(test, 'description')) ?? null;
        const id = fingerprint(
          Object.keys(asObject(vars) ?? {}).length ? vars : [description, gradingOf(test)],
        );
        const key = nextKey({ id, content: [vars, gradingOf(test)] });
        return { ...row, key: { ...key, slices: slices[position], text: () => readText(row) } };
      });
      return [index, keyed];
    }),
  );
}
