import type { TrajectoryStep } from '../../../api-models/typescript/axios/models';
import { valueAt } from '../../shared/values';

function partText(part: unknown): string {
  const text = typeof part === 'string' ? part : valueAt(part, 'text');
  if (typeof text === 'string') return text;
  const [type, path] = [valueAt(part, 'type'), valueAt(part, 'source', 'path')];
  return typeof type === 'string' && typeof path === 'string' ? `[${type}: ${path}]` : JSON.stringify(part);
}

/**
 * Converts message or tool result content to text. Media parts appear in brackets, and other shapes as JSON.
 */
export function contentText(content: unknown): string {
  if (Array.isArray(content)) return content.map(partText).join('\n');
  return typeof content === 'string' ? content : content == null ? '' : JSON.stringify(content);
}

/** The type of a hierarchical trace's step, or else its source. */
export const stepType = ({ extra, source }: TrajectoryStep): string =>
  typeof extra?.step_type === 'string' ? extra.step_type : source;
