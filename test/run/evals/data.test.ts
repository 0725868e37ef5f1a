import { expect, it } from 'vitest';
import { toExamples } from '../../../src/run/evals/data';

it("takes slices from a row's metadata and category fields, and not from its content", () => {
  const rows = [0, 1, 2, 3].map((id) => ({
    id,
    category: id < 2 ? 'law' : 'art',
    city: ['Paris', 'Rome'][id % 2],
    metadata: { team: ['sales', 'legal'][id % 2] },
  }));
  expect(toExamples(rows, 'quiz').map(({ slices }) => slices)).toEqual([
    { category: 'law', team: 'sales' },
    { category: 'law', team: 'legal' },
    { category: 'art', team: 'sales' },
    { category: 'art', team: 'legal' },
  ]);
});
