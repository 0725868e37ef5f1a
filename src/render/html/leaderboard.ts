import type { Leaderboard, LeaderboardEntry, Policy } from '../../../api-models/typescript/axios/models';
import { plural } from '../../shared/text';
import { formatNumber } from '../format';
import { EMPTY_LEADERBOARD, IMPUTED_VALUE_NOTE } from '../leaderboard';
import { html } from './html';
import type { Links } from './links';
import { htmlTable, optionalLink, pager, policyForm, type View } from './parts';

const MAX_COLUMNS = 30;

export function leaderboardView(
  { columns, entries, pagination, policy_id }: Leaderboard,
  policies: Policy[],
  links: Links,
): View {
  const values = columns.slice(0, MAX_COLUMNS).map((column, index) => ({
    title: html`${column.task}<br>${column.metric}${column.filter && ` (${column.filter})`}&nbsp;${column.direction === 'lower_is_better' ? '↓' : '↑'}`,
    alignRight: true,
    cell({ cells }: LeaderboardEntry) {
      const { value = 0, report_id } = cells[index] ?? {};
      return report_id
        ? optionalLink(links.report(report_id), formatNumber(value))
        : html`<span class="soft">(${formatNumber(value)})</span>`;
    },
  }));
  const table = htmlTable('Leaderboard', entries, [
    { title: 'Rank', cell: ({ rank }) => rank },
    { title: 'Model', cell: ({ model_id }) => optionalLink(links.model(model_id, policy_id), model_id) },
    { title: 'Score', cell: ({ score }) => html`<b>${score.toFixed(1)}</b>`, alignRight: true },
    { title: 'Measured', cell: ({ measured }) => `${measured} of ${columns.length}`, alignRight: true },
    ...values,
  ]);
  const hidden = columns.length - values.length;
  const content = html`<h1>Leaderboard</h1>${policyForm(policies, policy_id)}${table ?? html`<p>${EMPTY_LEADERBOARD}</p>`}
${pager(pagination, (offset) => links.to('/leaderboard', { policy_id, offset }))}
<p class="soft">The score is the mean of the columns, each scaled so that the best model has 100. ↑ higher is better, ↓ lower is better. ${IMPUTED_VALUE_NOTE}${hidden > 0 && ` The score also counts ${plural(hidden, 'column')} not shown.`}</p>`;
  return { title: 'Leaderboard', content };
}
