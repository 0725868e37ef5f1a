import type { ModelCard } from '../../../api-models/typescript/axios/models';
import { getOwn } from '../../shared/collections';
import { impactLabel } from '../format';
import { html } from './html';

const COLOURS = {
  severe: '#a4161a',
  high: '#b94a00',
  moderate: '#806600',
  low: '#4a7511',
  very_low: '#1c7a3d',
  no_measurable: '#0f766e',
};

const LABEL_WIDTH = 86;

/**
 * Renders a card's worst impact as an SVG badge. It adds "incomplete" if a result that the policy covers is
 * missing.
 */
export function badge({ summary: { impact, missing } }: ModelCard): string {
  const text = impact ? `${impactLabel(impact)}${missing.length ? ', incomplete' : ''}` : 'unknown';
  const valueWidth = Math.round(text.length * 6.6) + 14;
  return html`<svg xmlns="http://www.w3.org/2000/svg" width="${LABEL_WIDTH + valueWidth}" height="20" role="img" aria-label="worst impact: ${text}">
<rect width="${LABEL_WIDTH + valueWidth}" height="20" rx="3" fill="${getOwn(COLOURS, impact ?? '') ?? '#66707f'}"/><path d="M3 0H${LABEL_WIDTH}V20H3a3 3 0 0 1-3-3V3a3 3 0 0 1 3-3" fill="#3b4351"/>
<g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11" text-anchor="middle"><text x="${LABEL_WIDTH / 2}" y="14">worst impact</text><text x="${LABEL_WIDTH + valueWidth / 2}" y="14">${text}</text></g></svg>`
    .markup;
}
