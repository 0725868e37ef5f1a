import { getModelHistory } from '../../service/history';
import { getLeaderboard } from '../../service/leaderboard';
import { storeSource } from '../../service/sources/store';
import { type Handlers, ok } from './handler';

export const trendHandlers = {
  getLeaderboard: async ({ db, params }) => ok(await getLeaderboard(storeSource(db), params)),
  getModelHistory: async ({ db, params }) =>
    ok(await getModelHistory(storeSource(db), params.model_id, params)),
} satisfies Partial<Handlers>;
