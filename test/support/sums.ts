/** A question set of `size` sums. */
export const sumsCsv = (size: number) =>
  `question,answer\n${Array.from({ length: size }, (_, n) => `What is ${n} plus 1?,${n + 1}\n`).join('')}`;

export const numberAsked = ({ messages }) => Number(/What is (\d+)/.exec(messages.at(-1).content)?.[1]);

/** The model `bad` is wrong on even numbers. Any other is always right. */
export function answerSums(body) {
  const number = numberAsked(body);
  return `ANSWER: ${body.model === 'bad' && number % 2 === 0 ? -1 : number + 1}`;
}
