// Report ids hash the warnings and skip reasons in this file, so do not reword them. See `Format.claim`.
import { FormatError } from '../../parsing/error';
import { parseJson } from '../../parsing/json';
import { quote } from '../../shared/text';
import { asObject, asString, isObject, type UnknownObject } from '../../shared/values';

const NAME_FIELDS = ['tool_name', 'function_name', 'name'];
const INPUT_FIELDS = ['tool_input', 'arguments', 'args', 'input', 'parameters'];
const CALL_ID_FIELDS = ['call_id', 'tool_call_id', 'id'];
const KNOWN_FIELDS = new Set([...NAME_FIELDS, ...INPUT_FIELDS, ...CALL_ID_FIELDS, 'type', 'function']);
/** Fields that can appear on a call and are known not to be its input. */
const NON_INPUT_FIELD = /^(?:index|status|extra|cache_control|(?:tool_)?(?:output|result|response))$/;

export interface ParsedToolCall {
  id?: string;
  name: string;
  input?: unknown;
  /** The call's remaining fields. */
  rest: UnknownObject;
}

/** Parses a string that contains a JSON object. Other text is returned unchanged. */
function parseArguments(input: unknown): unknown {
  if (typeof input !== 'string') return input;
  try {
    const value = input.trim() ? parseJson(input) : undefined;
    return value === undefined || value === null ? undefined : isObject(value) ? value : input;
  } catch (error) {
    if (error instanceof FormatError) return input;
    throw error;
  }
}

/** Reads a tool call in any common API format, or a bare tool name. `label` identifies the call in errors. */
export function readCall(given: unknown, label: string): ParsedToolCall {
  // OpenAI nests the name and input under `function`.
  const fields = { ...asObject(given), ...asObject(asObject(given)?.function) };
  const first = (keys: string[]) => keys.map((key) => fields[key]).find((value) => value != null);
  const name = asString(given) ?? asString(first(NAME_FIELDS));
  if (!name) throw new FormatError(`${label} names no tool. Give it a tool_name.`);
  const input = first(INPUT_FIELDS);
  const rest = Object.entries(fields).filter(([key]) => !KNOWN_FIELDS.has(key));
  const unknown = rest.find(([key, value]) => value != null && !NON_INPUT_FIELD.test(key));
  if (input === undefined && unknown) {
    throw new FormatError(
      `${label} has no input, but the unknown key ${quote(unknown[0])}. Put its input under tool_input, or remove the key.`,
    );
  }
  return {
    id: asString(first(CALL_ID_FIELDS)),
    name,
    input: parseArguments(input),
    rest: Object.fromEntries(rest),
  };
}
