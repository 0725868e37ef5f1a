import { version } from '../../../package.json';
import { type Handlers, ok } from './handler';

export const serviceHandlers = {
  async getHealth({ db, params }) {
    if (params.probe === 'ready') await db.selectFrom('schema_version').select('version').execute();
    return ok({ status: 'ok', version });
  },
  getOpenApi: async () => ok((await import('../../../api-models/typescript/openapi.json')).default),
} satisfies Partial<Handlers>;
