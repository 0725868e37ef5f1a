import { plural } from '../../shared/text';
import type { ChatReply, Endpoint, Message } from '../chat';
import { parseJsonReply } from '../json-schema';
import { toAssistantMessage } from '../transcript';
import { type ImageInput, toImageUrl } from './images';
import { type Recording, WrongReply } from './recording';
import { type Infer, type PreparedSchema, prepareSchema, type Schema } from './schema';
import { createToolbox, type Tool } from './tools';

/** The options of {@link Chat.prompt}. */
export interface PromptOptions<Tools = Record<string, Schema>> {
  images?: readonly ImageInput[];
  /** The tools that the model may call, by name. */
  tools?: { [Name in keyof Tools]: Tool<Tools[Name]> };
  /** How many rounds of tool calls are executed. A model that asks for more fails the row. The default is 10. */
  maxToolRounds?: number;
  /** Parameters for this prompt, under the API's own names. */
  parameters?: Record<string, unknown>;
}

/** A conversation with the model under test. Each row starts a new one. */
export interface Chat {
  /** Asks for JSON that fits `schema`, and returns it. Any other reply ends the row as wrong. */
  prompt<const S extends Schema, const Tools>(
    text: string,
    options: PromptOptions<Tools> & { schema: S },
  ): Promise<Infer<S>>;
  /** Sends a message after the earlier ones, and returns the answer without its reasoning. */
  prompt<const Tools>(text: string, options?: PromptOptions<Tools> & { schema?: undefined }): Promise<string>;
  /** Adds a system message, without asking for a reply. */
  system(text: string): void;
  /** Starts an empty conversation. */
  newChat(options?: { system?: string }): Chat;
  /** Continues a copy of this conversation. */
  fork(): Chat;
  /** The conversation so far, with reasoning and tool calls. */
  readonly messages: readonly Message[];
}

/** What the chats of one attempt share. */
export interface ChatContext {
  endpoint: Endpoint;
  recording: Recording;
  /** The folder that image paths are relative to. */
  folder: string;
  /** The run's system message, which starts every chat. */
  system?: string;
}

type AnyPromptOptions = PromptOptions & { schema?: Schema };

const DEFAULT_TOOL_ROUNDS = 10;

function requireText(text: unknown): string {
  if (typeof text === 'string') return text;
  throw new TypeError(`A message must be text, but it is ${typeof text}. Check the row's column names.`);
}

export class Conversation implements Chat {
  readonly #context: ChatContext;
  readonly #messages: Message[];
  #isBusy = false;

  constructor(context: ChatContext, history?: readonly Message[]) {
    this.#context = context;
    this.#messages = [...(history ?? [])];
    if (!history && context.system) this.system(context.system);
  }

  get messages(): readonly Message[] {
    return [...this.#messages];
  }

  system(text: string): void {
    this.#add({ role: 'system', content: requireText(text) });
  }

  newChat({ system }: { system?: string } = {}): Chat {
    const chat = new Conversation(this.#context);
    if (system !== undefined) chat.system(system);
    return chat;
  }

  fork(): Chat {
    this.#requireIdle();
    return new Conversation(this.#context, this.#messages);
  }

  prompt<const S extends Schema, const Tools>(
    text: string,
    options: PromptOptions<Tools> & { schema: S },
  ): Promise<Infer<S>>;
  prompt<const Tools>(text: string, options?: PromptOptions<Tools> & { schema?: undefined }): Promise<string>;
  prompt(text: string, options: AnyPromptOptions = {}): Promise<unknown> {
    this.#requireIdle();
    const { pending } = this.#context.recording;
    this.#isBusy = true;
    const answer = this.#ask(text, options);
    const end = () => {
      this.#isBusy = false;
      pending.delete(ended);
    };
    // This also keeps a prompt that is never awaited from ending the process when it fails.
    const ended: Promise<void> = answer.then(end, end);
    pending.add(ended);
    return answer;
  }

  #requireIdle(): void {
    if (this.#isBusy)
      throw new Error(
        'This chat is waiting for a reply. Await it, or use fork() first to prompt in parallel.',
      );
  }

  #add(message: Message): void {
    this.#messages.push(message);
    this.#context.recording.messages.push(message);
  }

  async #ask(text: string, options: AnyPromptOptions): Promise<unknown> {
    const schema = options.schema && prepareSchema(options.schema);
    const images = options.images?.map((image) => toImageUrl(image, this.#context.folder));
    this.#add({ role: 'user', content: requireText(text), ...(images?.length && { images }) });
    const { content } = await this.#callUntilAnswered(options, schema);
    return schema ? this.#parse(content, schema) : content;
  }

  async #callUntilAnswered(
    { tools = {}, maxToolRounds = DEFAULT_TOOL_ROUNDS, parameters }: AnyPromptOptions,
    schema: PreparedSchema | undefined,
  ): Promise<ChatReply> {
    if (!Number.isSafeInteger(maxToolRounds) || maxToolRounds < 1)
      throw new RangeError('maxToolRounds must be a whole number of at least 1.');
    const { endpoint, recording } = this.#context;
    const { definitions, answer, canAnswer } = createToolbox(tools);
    for (const definition of definitions) recording.tools.set(definition.name, definition);
    const request = { tools: definitions.length ? definitions : undefined, schema: schema?.json, parameters };
    for (let round = 0; ; round += 1) {
      const reply = await endpoint.chat({ ...request, messages: this.messages });
      const calls = reply.toolCalls ?? [];
      this.#add(toAssistantMessage(reply));
      recording.addCalls(calls);
      const goesOn = calls.length > 0 && calls.every(canAnswer);
      if (calls.length && round === maxToolRounds && calls.some(canAnswer))
        this.#fail('answers within the tool limit', `Still calling tools after ${plural(round, 'round')}.`);
      // Calls that are only recorded get a result too, because APIs refuse a conversation without one.
      for (const call of calls) {
        const content = await answer(structuredClone(call)).catch((error: unknown) => {
          recording.toolFailure ??= { error };
          throw error;
        });
        this.#add({ role: 'tool', content, toolCallId: call.id, name: call.name });
      }
      if (!goesOn) return reply;
    }
  }

  async #parse(content: string, schema: PreparedSchema): Promise<unknown> {
    const label = 'reply fits the schema';
    const json = parseJsonReply(content);
    const parsed = json === undefined ? { problem: 'The reply is not JSON.' } : await schema.parse(json);
    if ('problem' in parsed) return this.#fail(label, parsed.problem);
    this.#context.recording.rate(label, true, () => '');
    return parsed.value;
  }

  #fail(label: string, problem: string): never {
    this.#context.recording.rate(label, false, () => problem);
    throw new WrongReply(problem);
  }
}
