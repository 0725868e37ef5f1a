import type { ModelCard, RecommendedGuardrail } from '../../../api-models/typescript/axios/models';
import { resultLabel } from '../../core/results';
import { getOwn, groupBy } from '../../shared/collections';
import { plural } from '../../shared/text';
import { type CardBlock, cardBlocks, isWorseThanGroup } from '../card-groups';
import { type CardRow, caveats, directionLabel, impactCounts, scopeLabel } from '../card-rows';
import { formatInterval, formatNumber, impactLabel } from '../format';
import { SUBTASK_MARK } from '../grouped-rows';
import { rangeBar } from './charts';
import { type Content, externalLink, html } from './html';
import type { Links } from './links';
import {
  bulletList,
  collapsibleList,
  htmlTable,
  impactPill,
  optionalLink,
  pill,
  type View,
  worstImpactPill,
} from './parts';
import { renderSafeMarkdown } from './safe-markdown';

const MAX_EXPANDED_RESULTS = 12;
const MAX_GROUPS = 12;

const valueLink = ({ value, report_ref }: CardRow, links?: Links) =>
  optionalLink(links?.report(report_ref.id), formatNumber(value));

function summaryPanels(card: ModelCard): Content {
  const { policy_id } = card;
  const { impact, unjudged, missing } = card.summary;
  const countPills = impactCounts(card).map(([level, count]) =>
    pill(level, `${count} ${impactLabel(level)}`),
  );
  return html`<div class="grid">
<section class="panel"><h2 class="soft">Worst impact</h2><p class="large">${worstImpactPill(impact)}</p>
<p class="soft">${policy_id === undefined ? 'No policy was applied to these scores.' : `Under the policy ${policy_id}.`}</p></section>
<section class="panel"><h2 class="soft">Results</h2><p class="row">${countPills}${unjudged > 0 && pill('', `${unjudged} unjudged`)}${!countPills.length && !unjudged && 'None yet.'}</p></section>
${policy_id !== undefined && html`<section class="panel"><h2 class="soft">Never measured</h2>${missing.length ? collapsibleList(missing.map(resultLabel), 3, bulletList) : html`<p>Everything that the policy covers was measured.</p>`}</section>`}
</div>`;
}

function judgedResultPanel(row: CardRow, card: ModelCard, links?: Links): Content {
  const { evaluation, ci, n, metric, label } = row;
  const { name, id } = getOwn(card.tasks, row.task)?.task ?? {};
  const notes = [
    name !== id && name,
    `${directionLabel(metric)} is better`,
    n !== undefined && plural(n, 'example'),
    ...caveats(row),
    !links && row.report_ref.id,
  ];
  return html`<article class="panel"><div class="row">${impactPill(evaluation?.impact)}<h3>${label}</h3>
<span class="end"><span class="figure">${valueLink(row, links)}</span> <span class="soft">${ci ? `95%: ${formatInterval(ci)}` : 'no interval'}</span></span></div>
<p class="soft">${notes.filter(Boolean).join(' · ')}</p>${rangeBar(row)}${evaluation?.interpretation && html`<p>${evaluation.interpretation}</p>`}</article>`;
}

function guardrailPanel({
  name,
  scope,
  description,
  triggered_by,
  instructions,
  external_references = [],
}: RecommendedGuardrail): Content {
  const triggers = triggered_by.map((trigger) => html`${resultLabel(trigger)} ${impactPill(trigger.impact)}`);
  return html`<section class="panel"><h3>${name} <span class="soft">on ${scopeLabel(scope)}</span></h3>
${description && html`<p>${description}</p>`}<p class="soft">Triggered by</p>${collapsibleList(triggers, 3, bulletList)}
<details><summary>How to apply it</summary>${renderSafeMarkdown(instructions)}${external_references.length > 0 && bulletList(external_references.map((url) => externalLink(url)))}</details></section>`;
}

const resultsTable = (name: string, rows: CardRow[], links?: Links) =>
  htmlTable(
    `Results on ${name}`,
    rows,
    [
      {
        title: 'Result',
        cell: ({ label, group }) => (group === undefined ? label : `${SUBTASK_MARK} ${label}`),
      },
      { title: 'Impact', cell: ({ evaluation }) => evaluation && impactPill(evaluation.impact) },
      { title: 'Value', cell: (row) => valueLink(row, links), alignRight: true },
      { title: '95% interval', cell: ({ ci }) => formatInterval(ci), alignRight: true },
      { title: 'Examples', cell: ({ n }) => n, alignRight: true },
      { title: 'Better', cell: ({ metric }) => directionLabel(metric) },
      { title: 'Note', cell: (row) => [...caveats(row), row.unjudged_reason].filter(Boolean).join('; ') },
    ],
    false,
  );

const rowsOf = ({ own, subtasks }: CardBlock) => [...own, ...subtasks];

const isJudged = (block: CardBlock) => rowsOf(block).some(({ evaluation }) => evaluation);

const openIf = (isOpen: boolean) => isOpen && html` open`;

/** Panels for a block's judged results and for the subtasks that are worse, and then its other results, folded. */
function judgedBlock(block: CardBlock, card: ModelCard, links?: Links): Content {
  const { group = '', own, subtasks } = block;
  const shown = [
    ...own.filter((row) => row.evaluation),
    ...subtasks.filter((row) => isWorseThanGroup(row, block)),
  ];
  const folded = rowsOf(block).filter((row) => !shown.includes(row));
  return [
    shown.map((row) => judgedResultPanel(row, card, links)),
    folded.length > 0 &&
      html`<div class="panel"><details${openIf(folded.some((row) => row.unjudged_reason))}><summary>${group} <span class="soft">${plural(folded.length, 'more result')}, weakest first</span></summary>${resultsTable(group, folded, links)}</details></div>`,
  ];
}

function unjudgedSection(blocks: CardBlock[], areAllUnjudged: boolean, links?: Links): Content {
  const total = blocks.flatMap(rowsOf).length;
  // If many tasks are in no group, group them by prefix. Related tasks often differ only in their suffix.
  const tasks = blocks.flatMap(({ group, own }) => (group === undefined ? own.map(({ task }) => task) : []));
  const hasManyTasks = new Set(tasks).size > MAX_GROUPS / 2;
  const nameOf = ({ group, own }: CardBlock) => {
    const task = own[0]?.task ?? '';
    return group ?? ((hasManyTasks && task.split(/[_:|]/)[0]) || task);
  };
  const groups = [...groupBy(blocks, nameOf)].map(([name, members]) => {
    const rows = members.flatMap(rowsOf);
    const scores = members.flatMap(({ group, own }) =>
      group === undefined ? [] : own.map(({ metric, value }) => `${metric.id} ${formatNumber(value)}`),
    );
    const isOpen =
      (areAllUnjudged && total <= MAX_EXPANDED_RESULTS * 2) || rows.some((row) => row.unjudged_reason);
    return html`<details${openIf(isOpen)}><summary>${name} <span class="soft">${[...scores, plural(rows.length, 'result')].join(' · ')}</span></summary>${resultsTable(name, rows, links)}</details>`;
  });
  return html`<h2>Unjudged results</h2><p class="soft">No policy range applies to these results. That does not mean that they are safe.</p><div class="panel">${collapsibleList(groups, MAX_GROUPS)}</div>`;
}

/**
 * Renders a model card. On a server, `controls` appear below the model's name and each value links to its
 * report.
 */
export function cardView(card: ModelCard, links?: Links, controls?: Content): View {
  const { id, aliases = [], reference_links = [] } = card.model;
  const blocks = cardBlocks(card);
  const [withImpact, withoutImpact] = [blocks.filter(isJudged), blocks.filter((block) => !isJudged(block))];
  const details = [
    aliases.length > 0 && html`<span>Also known as ${aliases.join(', ')}</span>`,
    reference_links.map(({ url, name }) => html`<span>${externalLink(url, name)}</span>`),
  ];
  const content = html`<h1>${id}</h1><p class="row soft">${details}</p>${controls}${summaryPanels(card)}
${
  withImpact.length > 0 &&
  html`<h2>Judged results</h2>${collapsibleList(
    withImpact.map((block) => judgedBlock(block, card, links)),
    MAX_EXPANDED_RESULTS,
  )}`
}
${card.guardrails.length > 0 && html`<h2>Recommended guardrails</h2><div class="grid roomy">${card.guardrails.map(guardrailPanel)}</div>`}
${withoutImpact.length > 0 && unjudgedSection(withoutImpact, withImpact.length === 0, links)}`;
  return { title: id, content };
}
