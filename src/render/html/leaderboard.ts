import type { Leaderboard, LeaderboardEntry, Policy } from '../../../api-models/typescript/axios/models';
import { plural } from '../../shared/text';
import { EMPTY_LEADERBOARD, formatCell, leaderboardNotes, rankingColumns } from '../leaderboard';
import { html } from './html';
import type { Links } from './links';
import { htmlTable, listSection, optionalLink, pager, policyForm, type View } from './parts';

const MAX_COLUMNS = 30;

export function leaderboardView(board: Leaderboard, policies: Policy[], links: Links): View {
  const { columns, entries, pagination, policy_id } = board;
  const values = columns.slice(0, MAX_COLUMNS).map((column, index) => ({
    title: html`${column.task}<br>${column.metric}${column.filter && ` (${column.filter})`}&nbsp;${column.direction === 'lower_is_better' ? '↓' : '↑'}${column.ranked === false && html`<br>not ranked`}`,
    alignRight: true,
    cell({ cells }: LeaderboardEntry) {
      const cell = cells[index];
      return cell?.report_id
        ? optionalLink(links.report(cell.report_id), formatCell(cell))
        : html`<span class="soft">${formatCell(cell)}</span>`;
    },
  }));
  const { rank, score, range, measured } = rankingColumns(board);
  const table = htmlTable('Leaderboard', entries, [
    rank,
    { title: 'Model', cell: ({ model_id }) => optionalLink(links.model(model_id, policy_id), model_id) },
    { ...score, cell: (entry) => html`<b>${score.cell(entry)}</b>` },
    range,
    measured,
    ...values,
  ]);
  const hidden = columns.length - values.length;
  const content = html`<h1>Leaderboard</h1>${policyForm(policies, policy_id)}${table ?? html`<p>${EMPTY_LEADERBOARD}</p>`}
${pager(pagination, (offset) => links.to('/leaderboard', { policy_id, offset }))}
<p class="soft">The score is the mean of the columns, each scaled so that the best model has 100. ↑ higher is better, ↓ lower is better. "Could rank" is the range of ranks that the uncertainty allows.${hidden > 0 && ` The score also counts ${plural(hidden, 'column')} not shown.`}</p>${listSection('Notes', entries.length ? leaderboardNotes(board) : [])}`;
  return { title: 'Leaderboard', content };
}
