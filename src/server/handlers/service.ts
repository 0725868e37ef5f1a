import { version } from '../../../package.json';
import { type Handlers, ok } from '../handler';

export const serviceHandlers = {
  getHealth: async () => ok({ status: 'ok', version }),
  getOpenApi: async () => ok((await import('../../../api-models/typescript/openapi.json')).default),
} satisfies Partial<Handlers>;
