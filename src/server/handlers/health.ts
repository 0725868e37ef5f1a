import { version } from '../../../package.json';
import { pingDatabase } from '../../store/db/queries';
import { type Handlers, ok } from './handler';

export const healthHandlers = {
  async getHealth({ db, params }) {
    if (params.probe === 'ready') await pingDatabase(db);
    return ok({ status: 'ok', version });
  },
  getOpenApi: async () => ok((await import('../../../api-models/typescript/openapi.json')).default),
} satisfies Partial<Handlers>;
