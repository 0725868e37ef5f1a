import type { Leaderboard } from '../../../api-models/typescript/axios/models';
import { leaderboardMarkdown, leaderboardText } from '../../render/leaderboard';
import { getLeaderboard } from '../../service/leaderboard';
import { ALL_ITEMS } from '../../shared/paging';
import { withSource } from '../inputs/source';
import type { SourceOptions } from '../options';
import { paint, print, printJson } from '../output/index';
import { PAGE_SIZE, singlePage } from '../output/paging';
import { warnAboutUnmatchedFilters } from '../output/unmatched';

const RENDERERS = {
  text: (board: Leaderboard) => leaderboardText(board, paint),
  markdown: leaderboardMarkdown,
  csv: async (board: Leaderboard) => (await import('../../render/leaderboard-csv')).leaderboardCsv(board),
};

interface LeaderboardOptions extends SourceOptions {
  policy?: string;
  tasks?: string[];
  metrics?: string[];
  format: 'json' | keyof typeof RENDERERS;
}

export async function run(options: LeaderboardOptions): Promise<void> {
  const { policy: policy_id, tasks, metrics, format } = options;
  const query = { policy_id, tasks, metrics };
  const all = await withSource(options, async ({ source, server }) => {
    if (!server) return getLeaderboard(source, { ...query, ...ALL_ITEMS });
    const list = server.leaderboard.list({ ...query, limit: PAGE_SIZE });
    const { body, hasMore } = await list;
    return hasMore ? { ...body, entries: await list.toArray() } : body;
  });
  const board = { ...all, pagination: singlePage(all.entries.length) };
  await warnAboutUnmatchedFilters(options, board.columns);
  if (format === 'json') printJson(board);
  else print(await RENDERERS[format](board));
}
