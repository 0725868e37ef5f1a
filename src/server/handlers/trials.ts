import { trajectoryProblems } from '../../core/trajectory/rules';
import { maskText } from '../../parsing/secrets';
import { invalidInput } from '../../shared/errors';
import { pagination } from '../../shared/paging';
import { getTrajectory, getTrial, listTrials, putTrajectory, setRatings } from '../../store/reports/trials';
import { withEtag } from '../http/etag';
import { type Handlers, noContent, ok } from './handler';

export const trialHandlers = {
  async listTrials({ db, params }) {
    const page = await listTrials(db, params, params);
    return ok({ trials: page.items, pagination: pagination(page, params) });
  },
  getTrial: async ({ db, params }) => ok(await getTrial(db, params.trial_id)),
  getTrajectory: async ({ db, params }) => ok(await getTrajectory(db, params.trial_id)),
  async putTrajectory({ db, params, body }) {
    const { id } = await getTrial(db, params.trial_id);
    const problems = trajectoryProblems(body);
    if (problems.length) throw invalidInput('body', problems);
    return withEtag(noContent, await putTrajectory(db, id, body));
  },
  async putRatings({ db, params, body }) {
    const ratings = body.ratings.map(({ label, rating, reasoning, model, level, step }) => ({
      label: maskText(label),
      rating,
      model: model && maskText(model),
      level,
      step,
      reasoning: reasoning && maskText(reasoning),
    }));
    return ok(await setRatings(db, await getTrial(db, params.trial_id), ratings));
  },
} satisfies Partial<Handlers>;
