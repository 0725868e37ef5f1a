import type { Example, ExampleAnswer } from '../../../api-models/typescript/axios/models';
import { resultLabel } from '../../core/results';
import { shorten } from '../../shared/text';
import {
  type ExamplePreview,
  formatRating,
  formatScore,
  MORE_EXAMPLES_HINT,
  previewTitle,
  sliceLabels,
  totalsSummary,
} from '../example-rows';
import { type Content, html } from './html';
import type { Links } from './links';
import { bulletList, collapsibleList, pill, type View } from './parts';

const FOLD_LENGTH = 800;
const SUMMARY_LENGTH = 100;
const SHOWN_RATINGS = 3;

const outcomePill = (outcome: string) =>
  pill(outcome === 'regressed' ? 'worse' : outcome === 'improved' ? 'better' : outcome, outcome);

/** Long text is folded, apart from its end, which usually has the question or the final answer. */
function textBlock(text: string | undefined): Content {
  if (text === undefined) return undefined;
  if (!text.trim()) return html`<p class="soft">(empty)</p>`;
  if (text.length <= FOLD_LENGTH) return html`<pre>${text}</pre>`;
  const end = text.slice(-FOLD_LENGTH / 2).replace(/^[\udc00-\udfff]/, '');
  return html`<details><summary class="soft">Show all: ${shorten(text, SUMMARY_LENGTH)}</summary><pre>${text}</pre></details><pre>… ${end}</pre>`;
}

const labelledText = (label: string, text: string | undefined) =>
  text !== undefined && html`<div><span class="soft">${label}</span>${textBlock(text)}</div>`;

function answerBlock(label: string, answer: ExampleAnswer | undefined, links?: Links): Content {
  if (!answer) return undefined;
  const { value, output, trial_id, ratings = [] } = answer;
  const transcript = links && trial_id && links.to(`/trials/${encodeURIComponent(trial_id)}`);
  return html`<div><div class="row"><span class="soft">${label}</span><b>score ${formatScore(value)}</b>${transcript && html`<a href="${transcript}">Transcript</a>`}</div>
${textBlock(output)}${ratings.length > 0 && collapsibleList(ratings.map(formatRating), SHOWN_RATINGS, bulletList)}</div>`;
}

/** Renders examples one below another, with two runs' answers side by side. With `links`, answers link to their trials. */
export const examplesTable = (examples: readonly Example[], links?: Links): Content =>
  examples.map((example) => {
    const { example_id, outcome, input, target, baseline, candidate } = example;
    return html`<article class="panel"><div class="row">${outcomePill(outcome)}<b>${example_id}</b>${sliceLabels(example).map((label) => html`<span class="soft">${label}</span>`)}<span class="soft end">${resultLabel(example)}</span></div>
<div class="grid">${labelledText('Input', input)}${labelledText('Target', target)}</div><div class="grid">${answerBlock('Baseline', baseline, links)}${answerBlock(baseline ? 'Candidate' : 'Model', candidate, links)}</div></article>`;
  });

/** The sections for the examples of a gate or a comparison. */
export const previewsHtml = (previews: readonly ExamplePreview[], links?: Links): Content => [
  previews.map(
    (preview) =>
      html`<h2>${previewTitle(preview)}</h2><p class="soft">${totalsSummary(preview.list.totals)}</p>${collapsibleList(
        preview.list.examples.map((example) => examplesTable([example], links)),
        5,
      )}`,
  ),
  previews.length > 0 && !links && html`<p class="soft">${MORE_EXAMPLES_HINT}</p>`,
];

/** A gate's or a comparison's view, with its examples at the end. */
export const withPreviews = ({ title, content }: View, previews: readonly ExamplePreview[]): View => ({
  title,
  content: html`${content}${previewsHtml(previews)}`,
});
