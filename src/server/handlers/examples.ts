import { listExamples } from '../../service/examples';
import { storeSource } from '../../service/sources/store';
import { parseSubject } from '../../service/subject';
import { type Handlers, ok } from './handler';

export const exampleHandlers = {
  listExamples: async ({ db, params: { baseline, candidate, ...query } }) =>
    ok(
      await listExamples(storeSource(db), {
        ...query,
        baseline: baseline === undefined ? undefined : parseSubject(baseline),
        candidate: parseSubject(candidate),
      }),
    ),
} satisfies Partial<Handlers>;
