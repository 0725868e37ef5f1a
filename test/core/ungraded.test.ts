import { expect, test } from 'vitest';
import { imputeUngraded } from '../../src/core/ungraded';
import { createExampleKeys, scoreAttempts } from '../../src/formats/example-scores';

test.each([1, 5])(
  '20 ungraded questions of 100 have a worst case of 0.8, with %i attempts each',
  (epochs) => {
    const keyOf = createExampleKeys();
    const attempts = Array.from({ length: 100 * epochs }, (_, index) => ({
      ...keyOf({ id: `q${index % 100}` }),
      value: index % 100 < 80 ? 1 : undefined,
    }));
    const { result, samples } = scoreAttempts({ task: 'quiz', metric: 'accuracy' }, attempts);
    const evidence = { ...result, samples, direction: 'higher_is_better' };
    expect(result).toMatchObject({ value: 1, n: 80, ungraded: 20 });
    expect(imputeUngraded(evidence, 'worst').value).toBeCloseTo(0.8, 12);
    expect(imputeUngraded(evidence, 'best').value).toBe(1);
  },
);
