import { expect, test } from 'vitest';
import { trajectoryUsage } from '../../src/core/trajectory/totals';
import { toTrajectory } from '../../src/formats/trajectory/convert';
import { trajectoryWarnings } from '../../src/formats/trajectory/validate';

const atif = (step, more = {}) => ({
  schema_version: 'ATIF-v1.8',
  agent: { name: 'coder', version: '1' },
  steps: [{ step_id: 1, source: 'agent', message: 'Done.', ...step }],
  ...more,
});
const warningsOf = (document) =>
  trajectoryWarnings({ name: 't.json', read: () => JSON.stringify(document) }).map(({ message }) => message);

test('unknown fields and spellings are named at any depth, but not inside extra', () => {
  const step = { source: 'Agent', metrics: { input_tokens: 1 }, extra: { source: 'Any' } };
  expect(warningsOf(atif(step, { subagent_trajectories: [atif({ toolcalls: [] })] }))).toEqual([
    expect.stringContaining('steps[0].metrics.input_tokens is not an ATIF field'),
    'steps[0].source is "Agent", which is read as "agent".',
    expect.stringMatching(/^subagent_trajectories\[0\].steps\[0\].toolcalls .*"tool_calls"/),
  ]);
});

test.each([
  [undefined, 'prompt_tokens: 100 in its own steps, 140 with sub-agents.'],
  [
    { total_prompt_tokens: 140 },
    'total_prompt_tokens is stated as 140. Sum of the steps: 100 in its own steps, 140 with sub-agents.',
  ],
])('the totals %j say what sub-agents add', (final_metrics, note) => {
  const subagent_trajectories = [atif({ metrics: { prompt_tokens: 40 } }, { trajectory_id: 'sub' })];
  const { trajectory } = toTrajectory(
    atif({ metrics: { prompt_tokens: 100 } }, { final_metrics, subagent_trajectories }),
  );
  expect(trajectoryUsage(trajectory)).toMatchObject({ prompt_tokens: 140, notes: [note] });
});
