import { quote } from '../../core/text';
import { FormatError } from '../error';
import { parseJson } from '../json';
import { asFields, asList, asText, at, type Fields, isFields } from '../values';
import { asArguments, asContent, type Converted, extraOf, LATEST_VERSION, UNKNOWN_AGENT } from './atif';

const messagesOf = (document: unknown) => asList(at(document, 'messages') ?? document);

/** OpenAI chat messages, as a list or under `messages`. */
export const isMessages = (document: unknown) => typeof at(messagesOf(document)[0], 'role') === 'string';

const SOURCES = new Map([
  ['system', 'system'],
  ['developer', 'system'],
  ['user', 'user'],
  ['assistant', 'agent'],
]);

/** Text parts stay parts. ATIF's media are files, so any other part stays as its JSON. */
const contentOf = (content: unknown) =>
  Array.isArray(content)
    ? content.map((part) => ({
        type: 'text',
        text: asContent(at(part, 'type') === 'text' ? at(part, 'text') : part),
      }))
    : asContent(content);

function callOf(given: unknown, warnings: string[]) {
  const { id, type, function: called, ...rest } = asFields(given) ?? {};
  const [name, text] = [at(called, 'name'), at(called, 'arguments')];
  let input = text;
  try {
    if (typeof text === 'string') input = parseJson(text.trim() || '{}');
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
  }
  const isText = input != null && !isFields(input);
  if (isText)
    warnings.push(
      `The arguments of a call of ${quote(String(name))} are no JSON object, so they stay as text.`,
    );
  return {
    tool_call_id: asText(id) ?? '',
    function_name: name,
    arguments: asArguments(isText ? text : input),
    extra: extraOf(rest),
  };
}

export function fromMessages(given: unknown): Converted {
  const warnings: string[] = [];
  const steps: Fields[] = [];
  /** The results of the step that last made a call with each id. */
  const resultsByCall = new Map<unknown, Fields[]>();
  const answered = new Map<Fields, Fields[]>();

  for (const [index, message] of messagesOf(given).entries()) {
    const { role: written, content, tool_calls, ...rest } = asFields(message) ?? {};
    const role = String(written).toLowerCase();
    const { tool_call_id, ...others } = rest;
    const results = role === 'tool' ? resultsByCall.get(tool_call_id) : undefined;
    if (results) {
      results.push({ source_call_id: tool_call_id, content: contentOf(content), extra: extraOf(others) });
      continue;
    }
    const source = SOURCES.get(role);
    if (!source)
      warnings.push(
        `Message ${index + 1} has the role ${quote(role)} and answers no call, so it stays as a system step.`,
      );
    const calls = asList(tool_calls).map((call) => callOf(call, warnings));
    const step = {
      step_id: steps.length + 1,
      source: source ?? 'system',
      message: contentOf(content),
      tool_calls: calls.length ? calls : undefined,
      extra: extraOf({ ...rest, role: source && role !== 'developer' ? undefined : role }),
    };
    const own: Fields[] = [];
    for (const call of calls) resultsByCall.set(call.tool_call_id, own);
    answered.set(step, own);
    steps.push(step);
  }
  for (const [step, results] of answered) if (results.length) step.observation = { results };

  const { messages, model, tools, ...rest } = asFields(given) ?? {};
  const agent = { ...UNKNOWN_AGENT, model_name: model, tool_definitions: tools };
  return { document: { schema_version: LATEST_VERSION, agent, steps, extra: extraOf(rest) }, warnings };
}
