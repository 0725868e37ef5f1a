import { expect, it } from 'vitest';
import * as allErrors from '../../api-models/typescript/validators/all-errors.js';
import * as firstError from '../../api-models/typescript/validators/first-error.js';
import { foldEnumCase } from '../../src/parsing/enum-case';

it.each([[allErrors.Metric], [firstError.Metric]])('normalises only enum values', (isValid) => {
  const metric = Object.freeze({ id: 'A', name: 'SCORE', direction: 'Lower_Is_Better', type: 'SCORE' });
  expect(foldEnumCase(metric, isValid)).toEqual({ ...metric, direction: 'lower_is_better', type: 'score' });
  expect(foldEnumCase({ ...metric, direction: 'UP' }, isValid)).toMatchObject({ direction: 'UP' });
});
