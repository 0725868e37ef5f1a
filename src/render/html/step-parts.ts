import type { Rating } from '../../../api-models/typescript/axios/models';
import { shorten, truncate } from '../../shared/text';
import { type Content, html } from './html';

const COLLAPSE_LENGTH = 700;
const MAX_TEXT_LENGTH = 50_000;

/** Renders labelled text, collapsed if it is long. */
export function textBlock(label: string, text: string): Content {
  const block = html`<pre>${truncate(text, MAX_TEXT_LENGTH)}${text.length > MAX_TEXT_LENGTH && '\n… Truncated. The full text is available from the API.'}</pre>`;
  return text.length > COLLAPSE_LENGTH
    ? html`<details><summary>${label} <span class="soft">${shorten(text, 80)}</span></summary>${block}</details>`
    : html`<p class="soft">${label}</p>${block}`;
}

export const messageBlock = (message: string): Content =>
  message.length > COLLAPSE_LENGTH
    ? textBlock('Message', message)
    : message && html`<p class="message">${message}</p>`;

export const ratingAnswer = ({ rating, level }: Rating) => (level === undefined ? rating : `Level ${level}`);

export function ratingItem(rating: Rating): Content {
  const { label, reasoning, model, step } = rating;
  const scope = [step !== undefined && `step ${step}`, model && `rated by ${model}`]
    .filter(Boolean)
    .join(', ');
  return html`<b>${ratingAnswer(rating)}</b> ${label}${scope && ` (${scope})`} <span class="soft">${reasoning}</span>`;
}
