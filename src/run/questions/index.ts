import { basename } from 'node:path';
import { fingerprint } from '../../formats/setup';
import { withFileName } from '../../parsing/error';
import { toId } from '../../shared/text';
import type { ChatRequest, Endpoint, Message } from '../chat';
import { RunSetupError } from '../errors';
import { judgeSetup } from '../judge/prompt';
import type { RunTask } from '../task';
import { collectQuestions } from './collect';
import { gradeReply } from './grade';
import { ACCURACY, judgeReply } from './judge';
import type { MatchMode } from './match';
import { toPrompt } from './prompt';
import { seedOf } from './seed';
import { readSource } from './source';

export type { MatchMode } from './match';

export interface QuestionSetOptions {
  /** The roles of a table's columns, by name. The other columns are guessed. */
  columns?: Record<string, string>;
  /** How free responses are matched. The default is `exact`. */
  match?: MatchMode | 'judge';
  /** The judge, for `match: 'judge'`. */
  judge?: Endpoint;
  /** A system message for every question. */
  system?: string;
  /** The default is the file's base name. */
  taskName?: string;
}

export interface QuestionSet {
  /** The good rows. Do not run it while there are `problems`. */
  task: RunTask;
  /** One for each bad row, with its line. */
  problems: string[];
  /** How the columns were read, and which rows were skipped. */
  notices: string[];
  /** The first epoch's request for an example. */
  requestOf(index: number): ChatRequest;
}

/** Increase it when a change to the prompts or the grading can change a score. */
const SCORER_VERSION = 1;

/**
 * Reads a table of questions, or a YAML or JSON question set.
 *
 * @throws {@link FormatError} if the file as a whole cannot be read.
 */
export function readQuestionSet(file: string, options: QuestionSetOptions = {}): QuestionSet {
  const { columns, match = 'exact', system, taskName } = options;
  if (match === 'judge' && !options.judge)
    throw new RunSetupError('--match judge needs a judge. Name one with --judge.');
  const { questions, examples, problems, notices } = withFileName(file, () =>
    collectQuestions(readSource(file, columns), match === 'judge'),
  );
  const hasFreeResponses = questions.some(({ key }) => key.kind === 'free_response');
  const judge = match === 'judge' && hasFreeResponses ? options.judge : undefined;
  const preamble: Message[] = system ? [{ role: 'system', content: system }] : [];

  function ask(index: number, epoch: number) {
    const question = questions[index];
    if (!question) throw new RangeError(`There is no question at index ${index}.`);
    const { wordings, key } = question;
    // Epochs take the wordings in turn, from a start that is the same in every run.
    const start = wordings.length > 1 ? seedOf(wordings.join()) : 0;
    const input = wordings[(start + epoch) % wordings.length] ?? '';
    // A judge reads the whole reply, so it needs no ANSWER line.
    const content = judge && key.kind === 'free_response' ? input : toPrompt(input, key);
    const request: ChatRequest = { messages: [...preamble, { role: 'user', content }] };
    return { input, key, request };
  }

  const task: RunTask = {
    name: taskName ?? toId(basename(file).replace(/(?<=.)\.\w+(?:\.gz)?$/i, '')),
    metrics: [
      {
        metric: 'accuracy',
        direction: 'higher_is_better',
        ...(judge && { setup: judgeSetup(judge, ACCURACY) }),
      },
      { metric: 'unreadable_rate', direction: 'lower_is_better' },
    ],
    setup: {
      scorer: { match, version: SCORER_VERSION },
      system_prompt: system ? fingerprint(system) : false,
    },
    examples,
    judge,
    async attempt(index, { model, judge, epoch, signal }) {
      const { input, key, request } = ask(index, epoch);
      const { content } = await model.chat(request);
      if (judge && key.kind === 'free_response' && content.trim())
        return { ...(await judgeReply({ input, output: content }, key, judge, signal)), input };
      const { verdict, failures } = gradeReply(content, key, match === 'judge' ? 'exact' : match);
      const scores = {
        accuracy: Number(verdict === 'correct'),
        unreadable_rate: Number(verdict === 'unreadable'),
      };
      return { scores, input, failures };
    },
  };
  return { task, problems, notices, requestOf: (index) => ask(index, 1).request };
}
