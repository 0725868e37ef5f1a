import type { ExampleList, ExampleTotals } from '../../../api-models/typescript/axios/models';
import { hasExampleText, totalsSummary } from '../example-rows';
import { examplesTable } from './examples';
import { type FormValues, selectField } from './forms';
import { type Content, html } from './html';
import type { Links } from './links';
import { bulletList, pager } from './parts';

/** A named set of outcomes that the page can be limited to. */
export interface OutcomeTab {
  name: string;
  outcomes: (keyof ExampleTotals)[];
}

export interface ExamplesPage {
  list: ExampleList;
  tabs: readonly OutcomeTab[];
  currentTab: OutcomeTab;
  /** The results that the examples can be limited to. */
  results: readonly { task: string; metric: string; filter?: string }[];
  values: FormValues;
}

const MAX_CHOICES = 500;
const KEPT_PARAMETERS = ['baseline', 'candidate', 'allow_different', 'outcome'];

function outcomeTabs({ list: { totals }, tabs, currentTab }: ExamplesPage, links: Links): Content {
  const tabLinks = tabs.map((tab) => {
    const count = tab.outcomes.reduce((total, outcome) => total + (totals[outcome] ?? 0), 0);
    const href = links.here({ outcome: tab.name, offset: undefined });
    const isCurrent = tab === currentTab;
    return (
      (count > 0 || isCurrent) &&
      html`<a href="${href}"${isCurrent && html` aria-current="true"`}>${count} ${tab.name}</a>`
    );
  });
  return html`<nav class="row tabs" aria-label="Outcomes">${tabLinks}</nav>`;
}

function filterForm({ list, results, values }: ExamplesPage): Content {
  function select(name: string, label: string, ids: readonly string[]): Content {
    const distinct = [...new Set(ids)];
    if (distinct.length < 2 && !values(name)) return undefined;
    const choices = new Set([...distinct.slice(0, MAX_CHOICES), values(name)].filter(Boolean));
    return selectField(values, name, label, [
      { id: '', name: 'All' },
      ...[...choices].map((id) => ({ id, name: id })),
    ]);
  }
  const fields = [
    select(
      'task',
      'Task',
      results.map(({ task }) => task),
    ),
    select(
      'metric',
      'Metric',
      results.map(({ metric }) => metric),
    ),
    select(
      'filter',
      'Filter',
      results.map(({ filter = 'none' }) => filter),
    ),
    select(
      'slice',
      'Slice',
      list.slices.flatMap(({ name, values: all }) => all.map((value) => `${name}=${value}`)),
    ),
  ];
  const kept = KEPT_PARAMETERS.filter(values).map(
    (name) => html`<input type="hidden" name="${name}" value="${values(name)}">`,
  );
  return fields.some(Boolean) && html`<form class="fields">${kept}${fields}<button>Show</button></form>`;
}

/** Renders one page of examples, below the controls that filter them. */
export function examplesSection(page: ExamplesPage, links: Links): Content {
  const { examples, totals, notes, pagination } = page.list;
  const remarks = [...(totals.ungraded || totals.baseline_ungraded ? [totalsSummary(totals)] : []), ...notes];
  const textHint =
    examples.length > 0 &&
    !examples.some(hasExampleText) &&
    html`<p class="soft">These examples have no text. If their files have it, push them with <code>--with-text</code>, or open them with <code>evalguard view</code>.</p>`;
  return html`${filterForm(page)}${outcomeTabs(page, links)}${remarks.length > 0 && html`<div class="panel notice">${bulletList(remarks)}</div>`}${textHint}
${examples.length ? examplesTable(examples, links) : html`<p>No examples match.</p>`}${pager(pagination, (offset) => links.here({ offset }))}`;
}
