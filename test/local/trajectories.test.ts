import { expect, test } from 'vitest';
import { addTrajectories } from '../../src/local/trajectories';
import { soleReport } from '../formats/agent-files';
import { startServer } from '../support/server';

test('a trajectory that the server rejected is reported once', async () => {
  const { eg } = await startServer();
  const parsed = soleReport({ 'trials.json': [{ task_name: 'a', reward: 1, trajectory: { steps: 3 } }] });
  const report = await eg.reports.upload(parsed.source, { model: 'acme/m' });
  const { warnings } = await addTrajectories(eg, parsed, report);
  expect([...report.warnings, ...warnings]).toEqual([expect.stringContaining('trajectory of trial 1')]);
});

test("a Harbor trial's missing continuation is reported once, and its trajectory is stored", async () => {
  const { eg } = await startServer();
  const agent = { name: 'coder', version: '1' };
  const parsed = soleReport({
    'result.json': {
      task_name: 'a',
      trial_name: 'a',
      agent_info: { ...agent, model_info: { name: 'm', provider: 'acme' } },
      verifier_result: { rewards: { reward: 1 } },
    },
    'agent/trajectory.json': {
      schema_version: 'ATIF-v1.7',
      agent,
      steps: [{ step_id: 1, source: 'user', message: 'Go' }],
      continued_trajectory_ref: 'next.json',
    },
  });
  const report = await eg.reports.upload(parsed.source, { model: parsed.model });
  expect(report).toMatchObject({
    namespace: 'acme',
    warnings: [expect.stringContaining('run is partial'), expect.stringContaining('next.json')],
  });
  expect(await addTrajectories(eg, parsed, report)).toEqual({ stored: 1, warnings: [] });
});
