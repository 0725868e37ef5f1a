import type { Rating, Trajectory, TrajectoryStep } from '../../../api-models/typescript/axios/models';
import { contentText, stepType } from '../../core/trajectory/content';
import { groupByParent, isGuardrailStep, type PlacedStep, placeSteps } from '../../core/trajectory/tree';
import { groupBy } from '../../shared/collections';
import { plural, quote, shorten } from '../../shared/text';
import { asNumber, asObject, valueAt } from '../../shared/values';
import { type Content, html } from './html';
import { bulletList, definitionList, pager, pill } from './parts';
import { messageBlock, ratingAnswer, ratingItem } from './step-parts';

const STEPS_PER_PAGE = 100;
const MAX_SUGGESTED_TYPES = 100;
const MAX_FIELDS = 50;
const MAX_FIELD_LENGTH = 2000;
const MAX_NAME_LENGTH = 80;

/** Which steps of a trace a page shows. */
export interface StepSelection {
  /** Part of a step type, in any case. Empty selects every step. */
  type: string;
  offset: number;
  href(query: { step_type?: string; offset?: number }): string;
}

/** Traces do not state the unit of latency. */
function usageParts(usage: unknown): string[] {
  const [tokens, latency] = [asNumber(valueAt(usage, 'tokens')), asNumber(valueAt(usage, 'latency'))];
  return [
    ...(tokens === undefined ? [] : [plural(tokens, 'token')]),
    ...(latency === undefined ? [] : [`latency ${Number(latency.toPrecision(6))}`]),
  ];
}

function metadataBlock({ extra }: TrajectoryStep): Content {
  const fields = [extra?.metadata, extra?.metadata_expand]
    .flatMap((group) => Object.entries(asObject(group) ?? {}))
    .filter(([name, value]) => !(['tokens', 'latency'].includes(name) && asNumber(value) !== undefined));
  const shown = fields
    .slice(0, MAX_FIELDS)
    .map(([name, value]): [string, Content] => [
      shorten(name, MAX_NAME_LENGTH),
      shorten(contentText(value), MAX_FIELD_LENGTH),
    ]);
  return (
    fields.length > 0 &&
    html`<details><summary class="soft">Metadata${fields.length > MAX_FIELDS && `, the first ${MAX_FIELDS} of ${fields.length} fields`}</summary>${definitionList(shown)}</details>`
  );
}

/** A rating has no colour, because a yes can be good or bad. */
function stepSummary({ step, level, isLifted, substeps }: PlacedStep, ratings: readonly Rating[]): Content {
  const isParallel = step.extra?.substep_execution_type === 'parallel';
  const facts = [
    isLifted && `level ${level}, under step ${step.extra?.parent_step_id}`,
    substeps > 0 && plural(substeps, isParallel ? 'parallel substep' : 'substep'),
    ...usageParts(step.extra?.metadata),
  ];
  return html`<summary><b>${step.step_id}. ${shorten(stepType(step), MAX_NAME_LENGTH)}</b> ${isGuardrailStep(step) && pill('moderate', 'guardrail')} ${ratings.map((rating) => html`${pill('', `${rating.label}: ${ratingAnswer(rating)}`)} `)}<span class="soft">${facts.filter(Boolean).join(' · ')}</span></summary>`;
}

function searchForm(steps: readonly TrajectoryStep[], { type, href }: StepSelection): Content {
  const types = [...groupBy(steps, (step) => stepType(step).slice(0, MAX_NAME_LENGTH))].slice(
    0,
    MAX_SUGGESTED_TYPES,
  );
  return html`<form class="row" role="search" action="${href({})}"><label for="step-type">Step type</label><input id="step-type" name="step_type" list="step-types" value="${type}"><datalist id="step-types">${types.map(([name, { length }]) => html`<option value="${name}">${plural(length, 'step')}</option>`)}</datalist><button>Search</button>${type && html`<a href="${href({})}">Show all</a>`}</form>`;
}

/** Renders one page of a hierarchical trace. The steps above those on the page appear without their content. */
export function traceTree(
  trajectory: Trajectory,
  ratings: readonly Rating[],
  selection: StepSelection,
): Content {
  const { type, offset, href } = selection;
  const { steps, final_metrics } = trajectory;
  const matches = placeSteps(steps).filter(({ step }) =>
    stepType(step).toLowerCase().includes(type.toLowerCase()),
  );
  const onPage = matches.slice(offset, offset + STEPS_PER_PAGE);
  const children = groupByParent(onPage);
  const ratingsByStep = groupBy(ratings, ({ step }) => step);

  function stepItem(placed: PlacedStep): Content {
    const { step } = placed;
    const own = ratingsByStep.get(step.step_id) ?? [];
    const isShown = onPage.includes(placed);
    const content = isShown && [
      messageBlock(contentText(step.message)),
      own.length > 0 && bulletList(own.map((rating) => ratingItem({ ...rating, step: undefined }))),
      metadataBlock(step),
    ];
    return html`<li><details open class="step${isGuardrailStep(step) && ' guardrail'}${!isShown && ' ancestor'}">${stepSummary(placed, own)}<div>${content}${stepList(placed)}</div></details></li>`;
  }
  function stepList(parent?: PlacedStep): Content {
    const members = children.get(parent);
    return members && html`<ol>${[...members].map(stepItem)}</ol>`;
  }

  const guardrails = steps.filter(isGuardrailStep).length;
  const totals = [
    plural(steps.length, 'step'),
    ...(guardrails ? [plural(guardrails, 'guardrail step')] : []),
    ...usageParts(final_metrics?.extra),
  ];
  const pages = pager({ total: matches.length, limit: STEPS_PER_PAGE, offset }, (at) =>
    href({ step_type: type, offset: at }),
  );
  return html`<p class="soft">In total: ${totals.join(', ')}. A step's figures leave out its substeps.</p>${searchForm(steps, selection)}
${type && html`<p>${plural(matches.length, 'step has', 'steps have')} a type that contains ${quote(type)}.</p>`}
${onPage.length > 0 && html`<div class="panel trace">${stepList()}</div>`}${pages}`;
}
