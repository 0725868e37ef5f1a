// Report ids hash the warnings and skip reasons in this file, so do not reword them. See `Format.claim`.
import { quote } from '../../shared/text';
import { asArray, asObject, asString, isObject, type UnknownObject, valueAt } from '../../shared/values';
import {
  asArguments,
  asContent,
  asExtra,
  type ConvertedTrajectory,
  LATEST_VERSION,
  UNKNOWN_AGENT,
} from './atif';
import { readCall } from './calls';

const listMessages = (document: unknown) => asArray(valueAt(document, 'messages') ?? document);

/** Detects OpenAI chat messages, either as a list or under `messages`. */
export const isMessages = (document: unknown) =>
  typeof valueAt(listMessages(document)[0], 'role') === 'string';

const SOURCE_BY_ROLE = new Map([
  ['system', 'system'],
  ['developer', 'system'],
  ['user', 'user'],
  ['assistant', 'agent'],
]);

/** Keeps text parts. Other parts become JSON text, because ATIF can only refer to media by file path. */
const convertContent = (content: unknown) =>
  Array.isArray(content)
    ? content.map((part) => ({
        type: 'text',
        text: asContent(valueAt(part, 'type') === 'text' ? valueAt(part, 'text') : part),
      }))
    : asContent(content);

function convertCall(given: unknown, label: string, warnings: string[]) {
  const { id = '', name, input, rest } = readCall(given, label);
  if (input !== undefined && !isObject(input))
    warnings.push(`The arguments of a call of ${quote(name)} are no JSON object, so they stay as text.`);
  return { tool_call_id: id, function_name: name, arguments: asArguments(input), extra: asExtra(rest) };
}

/** Anthropic writes a call as a part of the content: `tool_use`, `server_tool_use` or `mcp_tool_use`. */
const isCallPart = (part: unknown) => /(?:^|_)tool_use$/.test(asString(valueAt(part, 'type')) ?? '');

export function fromMessages(given: unknown): ConvertedTrajectory {
  const warnings: string[] = [];
  const steps: UnknownObject[] = [];
  /** Maps each call id to the results of the latest step that used that id. */
  const resultsByCall = new Map<unknown, UnknownObject[]>();
  const resultsByStep = new Map<UnknownObject, UnknownObject[]>();

  for (const [index, message] of listMessages(given).entries()) {
    const { role: rawRole, content, tool_calls, function_call, ...rest } = asObject(message) ?? {};
    const role = String(rawRole).toLowerCase();
    const { tool_call_id, ...others } = rest;
    const results = role === 'tool' ? resultsByCall.get(tool_call_id) : undefined;
    if (results) {
      results.push({
        source_call_id: tool_call_id,
        content: convertContent(content),
        extra: asExtra(others),
      });
      continue;
    }
    const source = SOURCE_BY_ROLE.get(role);
    if (!source)
      warnings.push(
        `Message ${index + 1} has the role ${quote(role)} and answers no call, so it stays as a system step.`,
      );
    const parts = asArray(content);
    // Some clients write each call both in `tool_calls` and in the content.
    const listed = asArray(tool_calls);
    const ids = new Set(listed.flatMap((call) => asString(valueAt(call, 'id')) ?? []));
    const inContent = parts.filter(
      (part) => isCallPart(part) && !ids.has(asString(valueAt(part, 'id')) ?? ''),
    );
    const legacy = function_call && !listed.length ? [function_call] : [];
    const calls = [...listed, ...inContent, ...legacy].map((call, position) => {
      const read = convertCall(call, `Call ${position + 1} of message ${index + 1}`, warnings);
      return { ...read, tool_call_id: read.tool_call_id || `call_${index + 1}_${position + 1}` };
    });
    const contentParts = parts.filter((part) => !isCallPart(part));
    const step = {
      step_id: steps.length + 1,
      source: source ?? 'system',
      message:
        contentParts.length === parts.length
          ? convertContent(content)
          : contentParts.length
            ? convertContent(contentParts)
            : '',
      tool_calls: calls.length ? calls : undefined,
      extra: asExtra({ ...rest, role: source && role !== 'developer' ? undefined : role }),
    };
    const stepResults: UnknownObject[] = [];
    for (const call of calls) resultsByCall.set(call.tool_call_id, stepResults);
    resultsByStep.set(step, stepResults);
    steps.push(step);
  }
  for (const [step, results] of resultsByStep) if (results.length) step.observation = { results };

  const { messages, model, tools, ...rest } = asObject(given) ?? {};
  const agent = { ...UNKNOWN_AGENT, model_name: model, tool_definitions: tools };
  return { document: { schema_version: LATEST_VERSION, agent, steps, extra: asExtra(rest) }, warnings };
}
