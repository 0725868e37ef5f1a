import type { Leaderboard, LeaderboardEntry, Policy } from '../../../api-models/typescript/axios/models';
import { plural } from '../../shared/text';
import { EMPTY_LEADERBOARD, formatCell, hasRanking, leaderboardNotes, rankingColumns } from '../leaderboard';
import { rankBar, scorePlotter } from './charts';
import { html } from './html';
import type { Links } from './links';
import { pagedSection } from './paging';
import { htmlTable, optionalLink, pager, policyForm, type View } from './parts';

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
  const isRanked = hasRanking(board);
  const plot = scorePlotter(entries.map(({ score, ci }) => ({ value: score, ci })));
  const table = htmlTable('Leaderboard', entries, [
    rank,
    { title: 'Model', cell: ({ model_id }) => optionalLink(links.model(model_id, policy_id), model_id) },
    { ...score, cell: (entry) => html`<b>${score.cell(entry)}</b>` },
    { title: '95% interval', cell: ({ score, ci }) => isRanked && plot(score, ci) },
    {
      ...range,
      cell: (entry) => [range.cell(entry), isRanked && rankBar(entry, pagination?.total ?? entries.length)],
    },
    measured,
    ...values,
  ]);
  const hidden = columns.length - values.length;
  const content = html`<h1>Leaderboard</h1>${policyForm(policies, policy_id)}${table ?? html`<p>${EMPTY_LEADERBOARD}</p>`}
${pager(pagination, (offset) => links.to('/leaderboard', { policy_id, offset }))}
<p class="soft">The score is the mean of the columns, each scaled so that the best model has 100. ↑ higher is better, ↓ lower is better. "Could rank" is the range of ranks that the uncertainty allows.${hidden > 0 && ` The score also counts ${plural(hidden, 'column')} not shown.`}</p>${pagedSection('Notes', entries.length ? leaderboardNotes(board) : [], links)}`;
  return { title: 'Leaderboard', content };
}
