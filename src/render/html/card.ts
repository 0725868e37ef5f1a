import type { ModelCard, RecommendedGuardrail } from '../../../api-models/typescript/axios/models';
import { resultLabel } from '../../core/results';
import { groupBy, own } from '../../shared/collections';
import { plural } from '../../shared/text';
import { betterLabel, type CardRow, cardRows, caveats, impactCounts, scopeLabel } from '../card-rows';
import { formatInterval, formatNumber, impactLabel } from '../words';
import { rangeBar } from './charts';
import { type Content, html, outsideLink } from './html';
import type { Links } from './links';
import { bullets, firstFew, htmlTable, impactPill, linked, pill, type View, worstPill } from './parts';
import { prose } from './prose';

const OPEN_RESULTS = 12;
const MAX_GROUPS = 12;

const figure = ({ value, report_ref }: CardRow, links?: Links) =>
  linked(links?.report(report_ref.id), formatNumber(value));

function summary(card: ModelCard): Content {
  const { policy_id } = card;
  const { impact, unjudged, missing } = card.summary;
  const tallies = impactCounts(card).map(([level, count]) => pill(level, `${count} ${impactLabel(level)}`));
  return html`<div class="grid">
<section class="panel"><h2 class="soft">Worst impact</h2><p class="large">${worstPill(impact)}</p>
<p class="soft">${policy_id === undefined ? 'No policy judges these scores.' : `Under the policy ${policy_id}.`}</p></section>
<section class="panel"><h2 class="soft">Results</h2><p class="row">${tallies}${unjudged > 0 && pill('', `${unjudged} unjudged`)}${!tallies.length && !unjudged && 'None yet.'}</p></section>
${policy_id !== undefined && html`<section class="panel"><h2 class="soft">Never measured</h2>${missing.length ? firstFew(missing.map(resultLabel), 3, bullets) : html`<p>Nothing that the policy covers.</p>`}</section>`}
</div>`;
}

function judged(row: CardRow, card: ModelCard, links?: Links): Content {
  const { evaluation, ci, n, metric, label } = row;
  const { name, id } = own(card.tasks, row.task)?.task ?? {};
  const notes = [
    name !== id && name,
    `${betterLabel(metric)} is better`,
    n !== undefined && plural(n, 'example'),
    ...caveats(row),
    !links && row.report_ref.id,
  ];
  return html`<article class="panel"><div class="row">${impactPill(evaluation?.impact)}<h3>${label}</h3>
<span class="end"><span class="figure">${figure(row, links)}</span> <span class="soft">${ci ? `95%: ${formatInterval(ci)}` : 'no interval'}</span></span></div>
<p class="soft">${notes.filter(Boolean).join(' · ')}</p>${rangeBar(row)}${evaluation?.interpretation && html`<p>${evaluation.interpretation}</p>`}</article>`;
}

function guardrail({
  name,
  scope,
  description,
  triggered_by,
  instructions,
  external_references = [],
}: RecommendedGuardrail): Content {
  const triggers = triggered_by.map((trigger) => html`${resultLabel(trigger)} ${impactPill(trigger.impact)}`);
  return html`<section class="panel"><h3>${name} <span class="soft">on ${scopeLabel(scope)}</span></h3>
${description && html`<p>${description}</p>`}<p class="soft">Called for by</p>${firstFew(triggers, 3, bullets)}
<details><summary>How to apply it</summary>${prose(instructions)}${external_references.length > 0 && bullets(external_references.map((url) => outsideLink(url)))}</details></section>`;
}

function unjudged(rows: CardRow[], isAll: boolean, links?: Links): Content {
  // Many tasks are told apart only by a suffix, as MMLU's are.
  const isMany = new Set(rows.map(({ task }) => task)).size > MAX_GROUPS / 2;
  const groups = [...groupBy(rows, ({ task }) => (isMany && task.split(/[_:|]/)[0]) || task)].map(
    ([name, group]) => {
      const table = htmlTable(
        `Results on ${name}`,
        group,
        [
          { title: 'Result', cell: ({ label }) => label },
          { title: 'Value', cell: (row) => figure(row, links), alignRight: true },
          { title: '95% interval', cell: ({ ci }) => formatInterval(ci), alignRight: true },
          { title: 'Examples', cell: ({ n }) => n, alignRight: true },
          { title: 'Better', cell: ({ metric }) => betterLabel(metric) },
          { title: 'Note', cell: (row) => [...caveats(row), row.unjudged_reason].filter(Boolean).join('; ') },
        ],
        false,
      );
      const isOpen = (isAll && rows.length <= OPEN_RESULTS * 2) || group.some((row) => row.unjudged_reason);
      return html`<details${isOpen && html` open`}><summary>${name} <span class="soft">${plural(group.length, 'result')}</span></summary>${table}</details>`;
    },
  );
  return html`<h2>Unjudged results</h2><p class="soft">No range of a policy holds these. That does not make them safe.</p><div class="panel">${firstFew(groups, MAX_GROUPS)}</div>`;
}

/** A model card. On a server, `controls` stand under its name, and each figure links to its report. */
export function cardView(card: ModelCard, links?: Links, controls?: Content): View {
  const { id, aliases = [], reference_links = [] } = card.model;
  const rows = cardRows(card);
  const [withImpact, without] = [rows.filter((row) => row.evaluation), rows.filter((row) => !row.evaluation)];
  const about = [
    aliases.length > 0 && html`<span>Also ${aliases.join(', ')}</span>`,
    reference_links.map(({ url, name }) => html`<span>${outsideLink(url, name)}</span>`),
  ];
  const content = html`<h1>${id}</h1><p class="row soft">${about}</p>${controls}${summary(card)}
${
  withImpact.length > 0 &&
  html`<h2>Judged results</h2>${firstFew(
    withImpact.map((row) => judged(row, card, links)),
    OPEN_RESULTS,
  )}`
}
${card.guardrails.length > 0 && html`<h2>Recommended guardrails</h2><div class="grid roomy">${card.guardrails.map(guardrail)}</div>`}
${without.length > 0 && unjudged(without, withImpact.length === 0, links)}`;
  return { title: id, content };
}
