import { expect, test } from 'vitest';
import { createSliceFinder } from '../../src/formats/readers/lm-eval/sample-slices';

test('a field that is named as a category but never repeats is not a slice', () => {
  const lines = Array.from({ length: 20 }, (_, index) => ({
    doc: { subject: `Re: salary of employee ${index}`, language: index % 2 ? 'de' : 'en' },
    target: 'spam',
  }));
  expect(lines.map(createSliceFinder(lines)).slice(0, 2)).toEqual([{ language: 'en' }, { language: 'de' }]);
});
