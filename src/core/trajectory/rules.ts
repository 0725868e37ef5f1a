import type { Trajectory, TrajectoryStep } from '../../../api-models/typescript/axios/models';
import type { DocumentPath, DocumentProblem } from '../../shared/problems';
import { quote } from '../../shared/text';
import { valueAt } from '../../shared/values';

const AGENT_FIELDS = [
  'model_name',
  'reasoning_effort',
  'reasoning_content',
  'tool_calls',
  'metrics',
] as const;

const MEDIA_TYPES: Record<'image' | 'audio', string[]> = {
  image: ['jpeg', 'png', 'gif', 'webp'],
  audio: ['wav', 'mpeg', 'mp4', 'aac', 'ogg', 'flac', 'webm', 'aiff'],
};

const ISO_8601 = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?$/;

// Harbor runs quote these messages in their source, so rewording one would change released report ids.

/** Returns the N in `ATIF-v1.N`. */
export const minorVersion = ({ schema_version }: Trajectory) => Number(schema_version.split('.')[1]);

const problemIf = (condition: unknown, path: DocumentPath, message: string): DocumentProblem[] =>
  condition ? [{ path, message }] : [];

function partProblems(part: unknown, path: DocumentPath): DocumentProblem[] {
  const [type, text, source] = ['type', 'text', 'source'].map((name) => valueAt(part, name));
  if (type === 'text')
    return problemIf(
      typeof text !== 'string' || source,
      path,
      'is a text part, so it needs "text" and no "source".',
    );
  if (type !== 'image' && type !== 'audio')
    return [{ path: [...path, 'type'], message: 'must be text, image or audio.' }];
  const allowed: unknown[] = MEDIA_TYPES[type].map((name) => `${type}/${name}`);
  return [
    ...problemIf(
      text !== undefined || typeof valueAt(source, 'path') !== 'string',
      path,
      `is an ${type} part, so it needs a "source" with a "path", and no "text".`,
    ),
    ...problemIf(
      source && !allowed.includes(valueAt(source, 'media_type')),
      [...path, 'source', 'media_type'],
      `must be one of ${allowed.join(', ')}.`,
    ),
  ];
}

const contentProblems = (content: unknown, path: DocumentPath): DocumentProblem[] =>
  Array.isArray(content)
    ? content.flatMap((part, index) => partProblems(part, [...path, index]))
    : problemIf(
        content !== undefined && typeof content !== 'string',
        path,
        'must be text or a list of parts.',
      );

function stepProblems(step: TrajectoryStep, index: number, minor: number): DocumentProblem[] {
  const stepPath = (...path: DocumentPath) => ['steps', index, ...path];
  const { timestamp, source } = step;
  const callIds = new Set(step.tool_calls?.map(({ tool_call_id }) => tool_call_id));
  return [
    ...problemIf(
      step.step_id !== index + 1,
      stepPath('step_id'),
      `must be ${index + 1}, since steps run 1, 2, 3 without gaps.`,
    ),
    ...problemIf(
      timestamp !== undefined && !(ISO_8601.test(timestamp) && Number.isFinite(Date.parse(timestamp))),
      stepPath('timestamp'),
      'must be ISO 8601, such as 2026-01-31T12:00:00Z.',
    ),
    ...AGENT_FIELDS.flatMap((name) =>
      problemIf(
        source !== 'agent' && step[name] !== undefined,
        stepPath(name),
        'belongs only on a step whose source is agent.',
      ),
    ),
    ...(['metrics', 'reasoning_content'] as const).flatMap((name) =>
      problemIf(
        source === 'agent' && step.llm_call_count === 0 && step[name] !== undefined,
        stepPath(name),
        'must be left out, since llm_call_count is 0.',
      ),
    ),
    ...contentProblems(step.message, stepPath('message')),
    ...(step.observation?.results ?? []).flatMap(
      ({ source_call_id: id, content, subagent_trajectory_ref: refs = [] }, resultIndex) => {
        const path = stepPath('observation', 'results', resultIndex);
        return [
          ...problemIf(
            id !== undefined && !callIds.has(id),
            [...path, 'source_call_id'],
            `is ${quote(id ?? '')}, which is no call of this step.`,
          ),
          ...contentProblems(content, [...path, 'content']),
          ...refs.flatMap((ref, refIndex) =>
            problemIf(
              !(ref.trajectory_id || ref.trajectory_path || (minor < 7 && ref.session_id)),
              [...path, 'subagent_trajectory_ref', refIndex],
              minor < 7 ? 'needs "session_id".' : 'needs "trajectory_id" or "trajectory_path".',
            ),
          ),
        ];
      },
    ),
  ];
}

/** Checks a schema-valid trajectory against ATIF's other rules, and returns each violation with its path. */
export function trajectoryProblems(trajectory: Trajectory): DocumentProblem[] {
  const ids = new Set<string>();
  return [
    ...trajectory.steps.flatMap((step, index) => stepProblems(step, index, minorVersion(trajectory))),
    ...(trajectory.subagent_trajectories ?? []).flatMap((sub, index) => {
      const { trajectory_id: id = '' } = sub;
      const idProblems = problemIf(
        !id || ids.has(id),
        ['trajectory_id'],
        'must be given, and differ from those of its siblings.',
      );
      ids.add(id);
      return [...idProblems, ...trajectoryProblems(sub)].map(({ path, message }) => ({
        path: ['subagent_trajectories', index, ...path],
        message,
      }));
    }),
  ];
}
