import { expect, test } from 'vitest';
import { extrapolate } from '../../src/core/alarms';

const weekly = (...values) =>
  values.map((value, week) => ({
    model_id: 'm',
    filter: '',
    value,
    created_at: new Date(Date.UTC(2026, 0, 1 + 7 * week)).toISOString(),
  }));

test('an alarm that has already triggered predicts no crossing', () => {
  const limit = { direction: 'below', threshold: 0.6 };
  expect(extrapolate(limit, weekly(0.75, 0.7, 0.65)).crosses_at).toBe('2026-01-22T00:00:00.000Z');
  expect(extrapolate(limit, weekly(0.75, 0.74, 0.73, 0.59))).toBeUndefined();
});
