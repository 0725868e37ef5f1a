import { compare } from '../../service/compare';
import { storeSource } from '../../service/sources/store';
import { parseSubject } from '../../service/subject';
import { type Handlers, ok } from './handler';

export const comparisonHandlers = {
  getComparison: async ({ db, params: { baseline, candidate, ...selection } }) =>
    ok(
      await compare(storeSource(db), {
        ...selection,
        baseline: parseSubject(baseline),
        candidate: parseSubject(candidate),
      }),
    ),
} satisfies Partial<Handlers>;
