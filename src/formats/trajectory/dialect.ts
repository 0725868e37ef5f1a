import { asArray, asObject, type UnknownObject, valueAt } from '../../shared/values';
import {
  asArguments,
  asContent,
  asExtra,
  type ConvertedTrajectory,
  LATEST_VERSION,
  UNKNOWN_AGENT,
} from './atif';

/** Detects the "1.4" dialect written by a Go adapter for Terminal-Bench, which is not valid ATIF. */
export const isDialect = (document: unknown) => /^1\.\d+$/.test(String(valueAt(document, 'schema_version')));

function convertMetrics(given: unknown, prefix: string): UnknownObject | undefined {
  const { input_tokens, output_tokens, cost, ...rest } = asObject(given) ?? {};
  return (
    asObject(given) && {
      [`${prefix}prompt_tokens`]: input_tokens,
      [`${prefix}completion_tokens`]: output_tokens,
      [`${prefix}cost_usd`]: cost,
      extra: asExtra(rest),
    }
  );
}

function convertStep(given: unknown, index: number): UnknownObject {
  const { step_id, timestamp, source, message, tool_calls, metrics, ...rest } = asObject(given) ?? {};
  const calls = asArray(tool_calls).map((call, position) => {
    const { name, input, output, error, ...others } = asObject(call) ?? {};
    const id = `call-${index + 1}-${position + 1}`;
    return {
      call: { tool_call_id: id, function_name: name, arguments: asArguments(input), extra: asExtra(others) },
      results:
        output == null && error == null
          ? []
          : [{ source_call_id: id, content: asContent(output ?? error), extra: asExtra({ error }) }],
    };
  });
  const results = calls.flatMap((call) => call.results);
  // ATIF has no `tool` source, so tool calls are attributed to the agent.
  const isAgent = source === 'agent' || source === 'tool' || calls.length > 0;
  const original = {
    source: isAgent && source !== 'agent' ? source : undefined,
    step_id: step_id === index + 1 ? undefined : step_id,
  };
  return {
    step_id: index + 1,
    timestamp: timestamp || undefined,
    source: isAgent ? 'agent' : source,
    message: asContent(message),
    tool_calls: calls.length ? calls.map(({ call }) => call) : undefined,
    observation: results.length ? { results } : undefined,
    metrics: isAgent ? convertMetrics(metrics, '') : undefined,
    extra: asExtra({ ...rest, ...original, metrics: isAgent ? undefined : metrics }),
  };
}

export function fromDialect(given: unknown): ConvertedTrajectory {
  const { schema_version, session_id, agent, steps, final_metrics, ...rest } = asObject(given) ?? {};
  const document = {
    schema_version: LATEST_VERSION,
    session_id,
    agent: { ...UNKNOWN_AGENT, ...asObject(agent) },
    steps: asArray(steps).map(convertStep),
    final_metrics: convertMetrics(final_metrics, 'total_'),
    extra: { ...rest, converted_from: schema_version },
  };
  return { document, warnings: [] };
}
