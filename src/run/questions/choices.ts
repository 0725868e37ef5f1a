import { quote } from '../../shared/text';
import { type Entry, RowError, visibleTexts, type Wording } from './entry';
import { seedOf } from './seed';

export const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

export interface Choice {
  text: string;
  isCorrect: boolean;
}

/** How an answer names a choice. */
export type AnswerStyle = 'text' | 'letter' | 'number';

const LETTER = /^\(?([a-z])[).]?$/i;
const LABEL = /^\(?([A-Za-z])[).:]\s+(?=\S)/;
const NAMES_LETTERS =
  /\b[A-H]\)?(?:,| and| or| nor| &) \(?[A-H]\b|\b(?:[Oo]ption|[Cc]hoice|[Aa]nswer)s? \(?[A-H]\b/;
const NAMES_EARLIER = /\b(?:the|listed) above\b|\b(?:all|none|both|neither) of these\b/i;

/** The positions that an answer could mean, in each style that fits it. */
function readingsOf(answer: string, choices: Entry['choices']): Map<AnswerStyle, number[]> {
  const find = (fits: (text: string, at: number) => boolean) =>
    choices.flatMap((choice, at) => (choice && fits(choice.text, at) ? [at] : []));
  const letter = LETTER.exec(answer)?.[1]?.toUpperCase();
  const number = /^\d+(?:\.0)?$/.test(answer) ? Number(answer) : Number.NaN;
  const exact = find((text) => text === answer);
  const readings: [AnswerStyle, number[]][] = [
    ['text', exact.length ? exact : find((text) => text.toLowerCase() === answer.toLowerCase())],
    ['letter', find((_, at) => LETTERS[at] === letter)],
    ['number', find((_, at) => at === number || at === number - 1)],
  ];
  return new Map(readings.filter(([, positions]) => positions.length));
}

/** The styles of the answers that can be read in only one way. They settle the others in the same file. */
export const provenStyles = ({ correct, choices }: Entry): AnswerStyle[] =>
  choices.length
    ? correct.flatMap(({ text }) => {
        const styles = [...readingsOf(text, choices).keys()];
        return styles.length === 1 ? styles : [];
      })
    : [];

function findCorrect(answer: string, choices: Entry['choices'], proven: Set<AnswerStyle>): number[] {
  const all = [...readingsOf(answer, choices)];
  if (!all.length)
    throw new RowError(`The answer ${quote(answer)} is not a choice. Give the letter or the text of one.`);
  const settled = all.filter(([style]) => proven.has(style));
  const readings = settled.length ? settled : all;
  if (readings.some(([style]) => style === 'number'))
    throw new RowError(
      `The answer ${answer} could be a position that counts from 0 or from 1. Give the choice's letter, or map the column with --column NAME=index0 or NAME=index1.`,
    );
  if (new Set(readings.map(([, positions]) => positions.join())).size > 1)
    throw new RowError(
      `The answer ${quote(answer)} is the letter of one choice and the text of another. List the correct and incorrect answers separately.`,
    );
  return readings.flatMap(([, positions]) => positions);
}

function listChoices(entry: Entry, proven: Set<AnswerStyle>): (Wording & Choice)[] {
  const { choices, correct, incorrect, index } = entry;
  const mark = (wordings: Wording[], isCorrect: boolean) =>
    wordings.map((wording) => ({ text: wording.text, paraphrases: wording.paraphrases, isCorrect }));
  if (!choices.some(Boolean)) return [...mark(correct, true), ...mark(incorrect, false)];
  if (incorrect.length)
    throw new RowError('The question has both choices and incorrect answers. Remove either.');
  if (index !== undefined && !choices[index])
    throw new RowError(
      'The index of the answer is not that of a choice. Check whether it counts from 0 or from 1.',
    );
  const positions =
    index === undefined ? correct.flatMap(({ text }) => findCorrect(text, choices, proven)) : [index];
  // The file's own letters would contradict the shuffled ones.
  const isLabelled = choices.every(
    (choice, at) => !choice || LABEL.exec(choice.text)?.[1]?.toUpperCase() === LETTERS[at],
  );
  return choices.flatMap((choice, at) =>
    choice
      ? [
          {
            paraphrases: choice.paraphrases,
            text: isLabelled ? choice.text.replace(LABEL, '') : choice.text,
            isCorrect: positions.includes(at),
          },
        ]
      : [],
  );
}

/** The choices in the order in which they are shown. The order depends only on `seed` and the choices' text. */
export function arrangeChoices(entry: Entry, seed: string, proven: Set<AnswerStyle>): Choice[] {
  const choices = listChoices(entry, proven).map((choice) => {
    const rank = seedOf(`${seed}\n${choice.text}`);
    const texts = visibleTexts(choice);
    const text = texts[rank % texts.length] ?? '';
    return { text, isCorrect: choice.isCorrect, rank: NAMES_EARLIER.test(text) ? rank + 2 ** 32 : rank };
  });
  if (!choices.some(({ isCorrect }) => isCorrect)) throw new RowError('The answer is empty. Add one.');
  if (choices.every(({ isCorrect }) => isCorrect))
    throw new RowError('A multiple-choice question needs an incorrect choice. Add one.');
  if (choices.length > LETTERS.length) throw new RowError('There are more than 26 choices. Remove some.');
  const twin = choices.find((a) => choices.some((b) => a.text === b.text && a.isCorrect !== b.isCorrect));
  if (twin) throw new RowError(`${quote(twin.text)} is both a correct and an incorrect choice. Remove one.`);
  // "Both A and B" and "All of the above" are true only in the file's order.
  const isFixed =
    entry.choices.some(Boolean) &&
    choices.some(({ text }) => NAMES_LETTERS.test(text) || NAMES_EARLIER.test(text));
  if (!isFixed) choices.sort((a, b) => a.rank - b.rank);
  return choices.map(({ text, isCorrect }) => ({ text, isCorrect }));
}
