import { isObject } from '../../shared/values';
import { LETTERS } from './choices';
import type { AnswerKey } from './question';

const lastLine = (placeholder: string, meaning: string) =>
  `End your reply with a line of the form "ANSWER: ${placeholder}", where ${placeholder} is ${meaning}.`;

function instructionFor(key: AnswerKey): string {
  switch (key.kind) {
    case 'free_response':
      return lastLine('X', 'your final answer and nothing else');
    case 'true_false':
      return lastLine('X', 'true or false');
    case 'multiple_choice': {
      const choices = key.choices.map(({ text }, at) => `${LETTERS[at]}) ${text}`);
      return `${choices.join('\n')}\n\n${lastLine('X', 'the letter of one choice')}`;
    }
    case 'json':
      if (key.schema)
        return `Reply only with JSON that fits this JSON Schema:\n${JSON.stringify(key.schema)}`;
      return isObject(key.expected)
        ? `Reply only with a JSON object that has the keys ${JSON.stringify(Object.keys(key.expected))}.`
        : 'Reply only with JSON.';
  }
}

export const toPrompt = (question: string, key: AnswerKey) => `${question}\n\n${instructionFor(key)}`;

/** The expected answer, for people to read. */
export function describeTarget(key: AnswerKey): string | undefined {
  switch (key.kind) {
    case 'free_response':
      return key.correct[0];
    case 'true_false':
      return String(key.truth);
    case 'multiple_choice':
      return key.choices
        .flatMap(({ text, isCorrect }, at) => (isCorrect ? [`${LETTERS[at]}) ${text}`] : []))
        .join(' or ');
    case 'json':
      return JSON.stringify(key.expected);
  }
}
