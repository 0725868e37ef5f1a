import { expect, test } from 'vitest';
import { readTrajectoryRows } from '../../src/formats/trajectory/rows';
import { a, b, exampleRows, predictions } from '../support/tool-calls';

const cell = (value) => `"${JSON.stringify(value).replaceAll('"', '""')}"`;
const csv = (delimiter, header = `predicted_trajectory${delimiter}reference_trajectory`) =>
  [header, ...predictions.map((calls) => cell(calls) + delimiter + cell([a, b]))].join('\r\n');

test.each([
  ['JSON', JSON.stringify(exampleRows, null, 2)],
  ['JSON Lines', exampleRows.map((row) => JSON.stringify(row)).join('\r\n\r\n')],
  ['CSV with a BOM', Buffer.from(`\uFEFF${csv(',')}`)],
  ['semicolons and blank rows', `;\r\n${csv(';')}\r\n;\r\n\r\n`],
  ['tabs in UTF-16', Buffer.from(`\uFEFF${csv('\t')}`, 'utf16le')],
  ['a sep= line', `sep=;\r\n${csv(';')}`],
  ['a header with mixed case and spaces', csv(',', 'Predicted Trajectory, REFERENCE_TRAJECTORY ')],
])('reads %s', (_, content) => {
  const { rows } = readTrajectoryRows(content);
  expect(rows.map(({ predicted, reference }) => [predicted, reference])).toEqual(
    predictions.map((calls) => [calls, [a, b]]),
  );
});

const openAiCall = { id: '1', type: 'function', function: { name: 'book_seat', arguments: '{"car":7}' } };
const step = (step_id, { tool_name, tool_input }) => ({
  step_id,
  source: 'agent',
  message: '',
  tool_calls: [{ tool_call_id: `${step_id}`, function_name: tool_name, arguments: tool_input }],
});

test.each([
  ['OpenAI calls', [openAiCall]],
  [
    'chat messages',
    [
      { role: 'user', name: 'ann', content: 'Go' },
      { role: 'assistant', tool_calls: [openAiCall] },
    ],
  ],
  [
    'ATIF, without its copied steps',
    {
      schema_version: 'ATIF-v1.8',
      agent: { name: 'n', version: '1' },
      steps: [{ ...step(1, a), is_copied_context: true }, step(2, b)],
    },
  ],
])('a cell can contain %s, as a value or as JSON text', (_, value) => {
  const row = { predicted_trajectory: value, reference_trajectory: JSON.stringify(value) };
  expect(readTrajectoryRows(JSON.stringify(row)).rows).toMatchObject([{ predicted: [b], reference: [b] }]);
});

test('reads names, a decimal comma and a flag, and distinguishes an empty list from an empty cell', () => {
  const { rows } = readTrajectoryRows(
    'predicted_trajectory;reference_trajectory;latency_in_seconds;failure\n["go"];[];1,5;FALSE\n;[];;1',
  );
  expect(rows).toMatchObject([
    { predicted: [{ tool_name: 'go' }], reference: [], namesOnly: true, latency_in_seconds: 1.5, failure: 0 },
    { predicted: undefined, failure: 1 },
  ]);
});

test.each([
  ['predicted,reference\n[],[]', 'has no column predicted_trajectory'],
  ['predicted_trajectory,Predicted_Trajectory\n[],[]', 'twice'],
  [
    "predicted_trajectory\n[]\n[{'tool_name': a}]",
    /rows: Line 3, predicted_trajectory .*Invalid Python value/,
  ],
  ['id,predicted_trajectory\n1,[],[]', 'Line 2 has more cells'],
  ['predicted_trajectory\n[],[]', /Line 2.*Invalid JSON/],
  ['predicted_trajectory\n[]\n"[', /rows:3:\d+: A quoted cell/],
  ['{"predicted_trajectory":[]}\n{"predicted_trajectory":[}', /rows:2:\d+: Invalid JSON/],
  ['[{"predicted_trajectory":[{"tool":"a"}]}]', 'Call 1 names no tool'],
  ['[]', 'no row with a predicted_trajectory'],
])('rejects %j', (content, message) => {
  expect(() => readTrajectoryRows(content, 'rows')).toThrow(message);
});

test('reads the Python lists that pandas writes', () => {
  const calls = `"[{'tool_name': 'set', 'tool_input': {'id': 'café', 'on': False, 'x': None}}]"`;
  const { rows } = readTrajectoryRows(`,predicted_trajectory,reference_trajectory\n0,${calls},${calls}\n`);
  const expected = [{ tool_name: 'set', tool_input: { id: 'café', on: false, x: null } }];
  expect(rows).toMatchObject([{ predicted: expected, reference: expected }]);
});

const readPredicted = (value) =>
  readTrajectoryRows(JSON.stringify([{ predicted_trajectory: value }])).rows[0].predicted;

test.each([
  ['arguments as JSON text', { name: 'a', arguments: '{"x":1}' }],
  [
    'a function_call',
    { role: 'assistant', content: null, function_call: { name: 'a', arguments: '{"x":1}' } },
  ],
  [
    'a tool_use block',
    { role: 'assistant', content: [{ type: 'tool_use', id: '1', name: 'a', input: { x: 1 } }] },
  ],
])('reads the call in %s', (_, item) => {
  expect(readPredicted([item])).toEqual([{ tool_name: 'a', tool_input: { x: 1 } }]);
});

test('rejects an input under an unknown key', () => {
  const call = { tool_name: 'a', tool_args: { x: 1 } };
  expect(() => readPredicted([call])).toThrow(/Call 1 .*tool_args/);
  expect(() => readPredicted([{ role: 'assistant', tool_calls: [call] }])).toThrow(/message 1 .*tool_args/);
});
