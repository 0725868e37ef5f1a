import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { FormatError, readReport, readReports } from '../../src/formats';
import { helmRun, lazy, samples } from './samples';

const cases = [
  ...Object.entries(samples).map(([type, text]) => [type, text, {}]),
  ...Object.entries(helmRun).map(([name, text]) => [name, text, helmRun]),
];
const settings = { seed: 4, numRuns: 300 };

function expectReportOrFormatError(files) {
  const outcomes = [...readReports(lazy(files))];
  expect(outcomes).toHaveLength(1);
  const [{ report, error }] = outcomes;
  if (report)
    expect({ ...readReport({ content: report.source }), openText: undefined }).toEqual({
      ...report,
      openText: undefined,
    });
  else expect(error).toBeInstanceOf(FormatError);
}

const listProperties = (value) =>
  typeof value === 'object' && value !== null
    ? Object.keys(value).flatMap((key) => [[value, key], ...listProperties(value[key])])
    : [];

const edgeCaseValue = fc.constantFrom(
  undefined,
  null,
  '',
  ',',
  'NaN',
  '-0',
  '__proto__',
  -1,
  1e308,
  [],
  [null],
  {},
);

it.each(cases)('%s with random byte edits gives a report or a FormatError', (name, text, others) => {
  const insert = fc.oneof(fc.uint8Array({ maxLength: 3 }), fc.string({ maxLength: 3 }));
  const edits = fc.array(fc.tuple(fc.nat(text.length), fc.nat(20), insert), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(edits, (edits) => {
      const bytes = edits.reduce(
        (bytes, [at, cut, added]) =>
          Buffer.concat([bytes.subarray(0, at), Buffer.from(added), bytes.subarray(at + cut)]),
        Buffer.from(text),
      );
      expectReportOrFormatError({ ...others, [name]: bytes });
    }),
    settings,
  );
});

it.each(cases)('%s with random value edits gives a report or a FormatError', (name, text, others) => {
  const clean = parse(text.split('\n---')[0]);
  const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(edgeCaseValue, fc.jsonValue({ maxDepth: 2 }))), {
    maxLength: 3,
  });
  fc.assert(
    fc.property(edits, (edits) => {
      const document = structuredClone(clean);
      const properties = listProperties(document);
      for (const [index, value] of edits) {
        const [parent, key] = properties[index % properties.length];
        parent[key] = value;
      }
      expectReportOrFormatError({ ...others, [name]: JSON.stringify(document) });
    }),
    settings,
  );
});
