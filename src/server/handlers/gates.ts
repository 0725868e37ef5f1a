import { checkGate } from '../../service/gate';
import { storeSource } from '../../service/sources/store';
import { type Handlers, ok } from './handler';

export const gateHandlers = {
  checkGate: async ({ db, body }) => ok(await checkGate(storeSource(db), body)),
} satisfies Partial<Handlers>;
