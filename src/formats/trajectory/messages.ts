import { quote } from '../../shared/text';
import { asFields, asList, asText, at, type Fields, isFields } from '../../shared/values';
import { asArguments, asContent, type Converted, extraOf, LATEST_VERSION, UNKNOWN_AGENT } from './atif';
import { readCall } from './calls';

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

function callOf(given: unknown, label: string, warnings: string[]) {
  const { id = '', name, input, rest } = readCall(given, label);
  if (input !== undefined && !isFields(input))
    warnings.push(`The arguments of a call of ${quote(name)} are no JSON object, so they stay as text.`);
  return { tool_call_id: id, function_name: name, arguments: asArguments(input), extra: extraOf(rest) };
}

/** Anthropic writes a call as a part of the content: `tool_use`, `server_tool_use` or `mcp_tool_use`. */
const isCallPart = (part: unknown) => /(?:^|_)tool_use$/.test(asText(at(part, 'type')) ?? '');

export function fromMessages(given: unknown): Converted {
  const warnings: string[] = [];
  const steps: Fields[] = [];
  /** The results of the step that last made a call with each id. */
  const resultsByCall = new Map<unknown, Fields[]>();
  const answered = new Map<Fields, Fields[]>();

  for (const [index, message] of messagesOf(given).entries()) {
    const { role: written, content, tool_calls, function_call, ...rest } = asFields(message) ?? {};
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
    const parts = asList(content);
    // Some clients write each call both ways.
    const listed = asList(tool_calls);
    const ids = new Set(listed.flatMap((call) => asText(at(call, 'id')) ?? []));
    const inContent = parts.filter((part) => isCallPart(part) && !ids.has(asText(at(part, 'id')) ?? ''));
    const legacy = function_call && !listed.length ? [function_call] : [];
    const calls = [...listed, ...inContent, ...legacy].map((call, place) => {
      const read = callOf(call, `Call ${place + 1} of message ${index + 1}`, warnings);
      return { ...read, tool_call_id: read.tool_call_id || `call_${index + 1}_${place + 1}` };
    });
    const said = parts.filter((part) => !isCallPart(part));
    const step = {
      step_id: steps.length + 1,
      source: source ?? 'system',
      message: said.length === parts.length ? contentOf(content) : said.length ? contentOf(said) : '',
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
