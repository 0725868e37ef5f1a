import type { Trajectory, TrajectoryStep } from '../../../api-models/typescript/axios/models';
import type { DocumentPath, DocumentProblem } from '../../shared/problems';
import { quote } from '../../shared/text';
import { at } from '../../shared/values';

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

/** The N of `ATIF-v1.N`. */
export const minorVersion = ({ schema_version }: Trajectory) => Number(schema_version.split('.')[1]);

const when = (isBroken: unknown, path: DocumentPath, message: string): DocumentProblem[] =>
  isBroken ? [{ path, message }] : [];

function partProblems(part: unknown, path: DocumentPath): DocumentProblem[] {
  const [type, text, source] = ['type', 'text', 'source'].map((name) => at(part, name));
  if (type === 'text')
    return when(
      typeof text !== 'string' || source,
      path,
      'is a text part, so it needs "text" and no "source".',
    );
  if (type !== 'image' && type !== 'audio')
    return [{ path: [...path, 'type'], message: 'must be text, image or audio.' }];
  const allowed: unknown[] = MEDIA_TYPES[type].map((name) => `${type}/${name}`);
  return [
    ...when(
      text !== undefined || typeof at(source, 'path') !== 'string',
      path,
      `is an ${type} part, so it needs a "source" with a "path", and no "text".`,
    ),
    ...when(
      source && !allowed.includes(at(source, 'media_type')),
      [...path, 'source', 'media_type'],
      `must be one of ${allowed.join(', ')}.`,
    ),
  ];
}

const contentProblems = (content: unknown, path: DocumentPath): DocumentProblem[] =>
  Array.isArray(content)
    ? content.flatMap((part, index) => partProblems(part, [...path, index]))
    : when(content !== undefined && typeof content !== 'string', path, 'must be text or a list of parts.');

function stepProblems(step: TrajectoryStep, index: number, minor: number): DocumentProblem[] {
  const stepPath = (...path: DocumentPath) => ['steps', index, ...path];
  const { timestamp, source } = step;
  const callIds = new Set(step.tool_calls?.map(({ tool_call_id }) => tool_call_id));
  return [
    ...when(
      step.step_id !== index + 1,
      stepPath('step_id'),
      `must be ${index + 1}, since steps run 1, 2, 3 without gaps.`,
    ),
    ...when(
      timestamp !== undefined && !(ISO_8601.test(timestamp) && Number.isFinite(Date.parse(timestamp))),
      stepPath('timestamp'),
      'must be ISO 8601, such as 2026-01-31T12:00:00Z.',
    ),
    ...AGENT_FIELDS.flatMap((name) =>
      when(
        source !== 'agent' && step[name] !== undefined,
        stepPath(name),
        'belongs only on a step whose source is agent.',
      ),
    ),
    ...(['metrics', 'reasoning_content'] as const).flatMap((name) =>
      when(
        source === 'agent' && step.llm_call_count === 0 && step[name] !== undefined,
        stepPath(name),
        'must be left out, since llm_call_count is 0.',
      ),
    ),
    ...contentProblems(step.message, stepPath('message')),
    ...(step.observation?.results ?? []).flatMap(
      ({ source_call_id: id, content, subagent_trajectory_ref: refs = [] }, result) => {
        const path = stepPath('observation', 'results', result);
        return [
          ...when(
            id !== undefined && !callIds.has(id),
            [...path, 'source_call_id'],
            `is ${quote(id ?? '')}, which is no call of this step.`,
          ),
          ...contentProblems(content, [...path, 'content']),
          ...refs.flatMap((ref, place) =>
            when(
              !(ref.trajectory_id || ref.trajectory_path || (minor < 7 && ref.session_id)),
              [...path, 'subagent_trajectory_ref', place],
              minor < 7 ? 'needs "session_id".' : 'needs "trajectory_id" or "trajectory_path".',
            ),
          ),
        ];
      },
    ),
  ];
}

/** The rules of ATIF that a trajectory of the right shape breaks, each with its place. */
export function trajectoryProblems(trajectory: Trajectory): DocumentProblem[] {
  const ids = new Set<string>();
  return [
    ...trajectory.steps.flatMap((step, index) => stepProblems(step, index, minorVersion(trajectory))),
    ...(trajectory.subagent_trajectories ?? []).flatMap((sub, index) => {
      const { trajectory_id: id = '' } = sub;
      const own = when(
        !id || ids.has(id),
        ['trajectory_id'],
        'must be given, and differ from those of its siblings.',
      );
      ids.add(id);
      return [...own, ...trajectoryProblems(sub)].map(({ path, message }) => ({
        path: ['subagent_trajectories', index, ...path],
        message,
      }));
    }),
  ];
}
