import type { Leaderboard } from '../../../api-models/typescript/axios/models';
import { leaderboardCsv, leaderboardMarkdown, leaderboardText } from '../../render/leaderboard';
import type { SourceOptions } from '../options';
import { paint, print, printJson } from '../output';
import { everyPage } from '../pages';
import { withConnection } from '../source';
import { warnOfUnmatched } from '../unmatched';

const WRITERS = {
  text: (board: Leaderboard) => leaderboardText(board, paint),
  markdown: leaderboardMarkdown,
  csv: leaderboardCsv,
};

interface LeaderboardOptions extends SourceOptions {
  policy?: string;
  tasks?: string[];
  metrics?: string[];
  format: 'json' | keyof typeof WRITERS;
}

export async function run(options: LeaderboardOptions): Promise<void> {
  const { policy: policy_id, tasks, metrics, format } = options;
  const { body, items, pagination } = await withConnection(options, (eg) =>
    everyPage(eg.leaderboard.list({ policy_id, tasks, metrics, limit: 100 })),
  );
  const board = { ...body, entries: items, pagination };
  await warnOfUnmatched(options, board.columns);
  if (format === 'json') printJson(board);
  else print(WRITERS[format](board));
}
