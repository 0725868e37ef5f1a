import {
  LeaderboardApiFactory,
  type LeaderboardApiGetLeaderboardRequest,
} from '../../../api-models/typescript/axios/apis/leaderboard-api.js';
import type { Leaderboard, LeaderboardEntry } from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import type { PagedList } from '../pagination.js';
import { Resource } from './resource.js';

/** Models ranked against each other. */
export class LeaderboardResource extends Resource {
  readonly #api = this.transport.bind(LeaderboardApiFactory);

  /** Returns the leaderboard's columns and one page of entries. */
  get(params: LeaderboardApiGetLeaderboardRequest = {}, options?: RequestOptions): Promise<Leaderboard> {
    return this.transport.call(this.#api.getLeaderboard, params, options);
  }

  /** Lists the entries, best first. Each page's `body` contains the columns. */
  list(
    params: LeaderboardApiGetLeaderboardRequest = {},
    options?: RequestOptions,
  ): PagedList<LeaderboardEntry, Leaderboard> {
    return this.byOffset(
      this.#api.getLeaderboard,
      (body) => body.entries,
      params,
      options,
      (entry) => entry.model_id,
    );
  }
}
