import { FormatError } from '../../parsing/error';
import { parseJson } from '../../parsing/json';
import { quote } from '../../shared/text';
import { asFields, asText, type Fields, isFields } from '../../shared/values';

const NAME_FIELDS = ['tool_name', 'function_name', 'name'];
const INPUT_FIELDS = ['tool_input', 'arguments', 'args', 'input', 'parameters'];
const ID_FIELDS = ['call_id', 'tool_call_id', 'id'];
const KNOWN_FIELDS = new Set([...NAME_FIELDS, ...INPUT_FIELDS, ...ID_FIELDS, 'type', 'function']);
/** What may stand beside a call, and is surely not its input. */
const ASIDE = /^(?:index|status|extra|cache_control|(?:tool_)?(?:output|result|response))$/;

export interface Call {
  id?: string;
  name: string;
  input?: unknown;
  /** Its other fields. */
  rest: Fields;
}

/** JSON text as its object. Any other text stays text. */
function decoded(input: unknown): unknown {
  if (typeof input !== 'string') return input;
  try {
    const value = input.trim() ? parseJson(input) : undefined;
    return value === undefined || value === null ? undefined : isFields(value) ? value : input;
  } catch (error) {
    if (error instanceof FormatError) return input;
    throw error;
  }
}

/** A tool call as any API writes it, or a tool's bare name. `label` names it in an error. */
export function readCall(given: unknown, label: string): Call {
  // OpenAI wraps a call's name and input.
  const fields = { ...asFields(given), ...asFields(asFields(given)?.function) };
  const first = (keys: string[]) => keys.map((key) => fields[key]).find((value) => value != null);
  const name = asText(given) ?? asText(first(NAME_FIELDS));
  if (!name) throw new FormatError(`${label} names no tool. Give it a tool_name.`);
  const input = first(INPUT_FIELDS);
  const rest = Object.entries(fields).filter(([key]) => !KNOWN_FIELDS.has(key));
  const unknown = rest.find(([key, value]) => value != null && !ASIDE.test(key));
  if (input === undefined && unknown) {
    throw new FormatError(
      `${label} has no input, but the unknown key ${quote(unknown[0])}. Put its input under tool_input, or remove the key.`,
    );
  }
  return { id: asText(first(ID_FIELDS)), name, input: decoded(input), rest: Object.fromEntries(rest) };
}
