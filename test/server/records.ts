import { expect } from 'vitest';

/** Minimal valid records of each kind. `extra` adds or overrides fields. */

export const model = (id, extra = {}) => ({
  id,
  namespace: id.split('/')[0],
  name: id.split('/')[1],
  ...extra,
});
export const task = (id, extra = {}) => ({ id, name: 'A task', ...extra });
export const metric = (id, extra = {}) => ({ id, name: 'A metric', direction: 'higher_is_better', ...extra });
export const policy = (id, extra = {}) => ({ id, name: 'A policy', description: 'For tests.', ...extra });
export const guardrail = (id, targets = []) => ({
  id,
  name: 'A guardrail',
  targets,
  scope: 'output',
  instructions: 'Filter it.',
});
export const spec = (extra = {}) => ({
  name: 'Release',
  eval_spec: { primary_metric: { name: 'acc', direction: 'higher_is_better', threshold: 0.7 } },
  ...extra,
});
export const score = (value, extra = {}) => ({ task: 'quiz', metric: 'acc', value, ...extra });
export const report = (extra = {}) => ({
  namespace: 'acme',
  model_name: 'chat',
  results: [score(0.8)],
  ...extra,
});

export const ids = async (list) => (await list.toArray()).map(({ id }) => id);

/** Matches an API error by status, code and part of its message. */
export const apiError = (status, code, text = '') => ({
  status,
  code,
  message: expect.stringContaining(text),
});

/** A trajectory of agent steps. Each item of `steps` adds or overrides fields of one step. */
export const trajectory = (steps = [{}], extra = {}) => ({
  schema_version: 'ATIF-v1.8',
  agent: { name: 'agent', version: '1' },
  steps: steps.map((step, index) => ({ step_id: index + 1, source: 'agent', message: 'Done.', ...step })),
  ...extra,
});
