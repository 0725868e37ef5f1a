import { quote, suggest } from '../../shared/text';
import type { ToolCall, ToolDefinition } from '../chat';
import { toText } from './recording';
import { type Infer, type PreparedSchema, prepareSchema, type Schema } from './schema';

/** A tool that the model may call. */
export interface Tool<Parameters = Schema> {
  description?: string;
  /** The schema of the arguments. Without it, the tool takes none. */
  parameters?: Parameters & Schema;
  /** Receives validated arguments, and returns text or a JSON value. Without it, calls are only recorded. */
  execute?(input: Infer<Parameters>): unknown;
}

export interface Toolbox {
  definitions: ToolDefinition[];
  /** Whether the model gets a real answer to this call, so that the loop can go on. */
  canAnswer(call: ToolCall): boolean;
  /** The text for the model. The model's own mistakes are explained to it, and a tool's exception is thrown. */
  answer(call: ToolCall): Promise<string>;
}

const NO_PARAMETERS = { type: 'object', properties: {} };

export function createToolbox(given: Readonly<Record<string, Tool>>): Toolbox {
  if (Array.isArray(given)) throw new TypeError('`tools` must be an object with a key for each tool.');
  const tools = new Map<string, { tool: Tool; schema: PreparedSchema }>();
  for (const [name, tool] of Object.entries(given))
    tools.set(name, { tool, schema: prepareSchema(tool.parameters ?? NO_PARAMETERS) });
  const executesAny = Object.values(given).some(({ execute }) => execute);
  return {
    definitions: [...tools].map(([name, { tool, schema }]) => ({
      name,
      description: tool.description,
      parameters: schema.json,
    })),
    canAnswer: ({ name }) => (tools.has(name) ? Boolean(tools.get(name)?.tool.execute) : executesAny),
    async answer({ name, input }) {
      const found = tools.get(name);
      if (!found) return `Error: There is no tool named ${quote(name)}.${suggest(name, tools.keys())}`;
      if (!found.tool.execute) return 'The call was recorded and not executed.';
      const parsed = await found.schema.parse(input ?? {});
      if ('problem' in parsed) return `Error: Invalid arguments. ${parsed.problem}`;
      return toText(await found.tool.execute(parsed.value));
    },
  };
}
