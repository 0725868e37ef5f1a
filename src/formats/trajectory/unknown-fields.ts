import type { DocumentProblem } from '../../shared/problems';
import { didYouMean, quote } from '../../shared/text';
import { isObject } from '../../shared/values';
import { normaliseAtif } from './atif';

const TRAJECTORY =
  'schema_version session_id trajectory_id agent steps notes final_metrics continued_trajectory_ref subagent_trajectories extra';
const PART = 'type text source';

/** The fields of each ATIF 1.8 object, by the name of the field that holds it. */
const FIELDS = new Map(
  Object.entries({
    subagent_trajectories: TRAJECTORY,
    agent: 'name version model_name tool_definitions extra',
    steps:
      'step_id timestamp source model_name reasoning_effort message reasoning_content tool_calls observation metrics is_copied_context llm_call_count extra',
    tool_calls: 'tool_call_id function_name arguments extra',
    observation: 'results',
    results: 'source_call_id content subagent_trajectory_ref extra',
    subagent_trajectory_ref: 'trajectory_id session_id trajectory_path extra',
    message: PART,
    content: PART,
    source: 'media_type path duration_sec',
    metrics:
      'prompt_tokens completion_tokens cached_tokens cost_usd prompt_token_ids completion_token_ids logprobs extra',
    final_metrics:
      'total_prompt_tokens total_completion_tokens total_cached_tokens total_cost_usd total_steps extra',
  }).map(([holder, names]) => [holder, names.split(' ')]),
);

/** Lists what EvalGuard accepts in an ATIF document but the specification does not: unknown fields and spellings. */
export function nonStandardParts(
  value: unknown,
  holder = 'subagent_trajectories',
  path: DocumentProblem['path'] = [],
): DocumentProblem[] {
  if (typeof value === 'string') {
    const standard = normaliseAtif(value, holder);
    const isRespelled = typeof standard === 'string' && standard !== value;
    return isRespelled ? [{ path, message: `is ${quote(value)}, which is read as ${quote(standard)}.` }] : [];
  }
  const known = FIELDS.get(holder);
  if (!known) return [];
  if (Array.isArray(value))
    return value.flatMap((item, index) =>
      isObject(item) ? nonStandardParts(item, holder, [...path, index]) : [],
    );
  return Object.entries(isObject(value) ? value : {}).flatMap(([name, field]) =>
    known.includes(name)
      ? nonStandardParts(field, name, [...path, name])
      : [
          {
            path: [...path, name],
            message: `is not an ATIF field, so it is not shown or counted.${didYouMean(name, known)}`,
          },
        ],
  );
}
