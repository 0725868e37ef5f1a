import { LimitError } from '../../parsing/limits';
import { storeSamples } from '../../service/samples';
import { pagination } from '../../shared/paging';
import { listSamples } from '../../store/reports/samples';
import { HttpError } from '../http/errors';
import { type Handlers, ok } from './handler';

export const sampleHandlers = {
  async uploadSamples({ db, params, body }) {
    try {
      return ok(await storeSamples(db, params, body));
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      throw new HttpError(
        413,
        'too_large',
        `The request body is too large. ${error.reason}`,
        error.place && { ...error.place },
      );
    }
  },

  async listSamples({ db, params }) {
    const page = await listSamples(db, params, params);
    return ok({ samples: page.items, pagination: pagination(page, params) });
  },
} satisfies Partial<Handlers>;
