import type { Example, ExampleAnswer, Sample } from '../../api-models/typescript/axios/models';
import type { ScoredAnswer, ScoredExample } from '../core/examples';
import { findTrial, taskKey, taskKeyOfSample } from '../core/sample-trial';
import { groupBy } from '../shared/collections';
import type { ResultSource } from './source';

type AnswerDetails = Pick<Sample, 'input' | 'target'> & ExampleAnswer;

/** The same source, whose samples remember their result and id when they are pooled, grouped or paired by content. */
export const withOrigins = (source: ResultSource): ResultSource => ({
  ...source,
  samples: async (result) =>
    (await source.samples(result)).map((sample) => ({
      // A property added after a spread would give each object a hidden class of its own in V8.
      origin: { result, sample },
      ...sample,
    })),
});

/** Loads the text and the trial of each answer. */
async function loadAnswers(source: ResultSource, answers: readonly ScoredAnswer[], omitText: boolean) {
  const located = answers.flatMap((answer) =>
    answer.sample.origin ? { answer, ...answer.sample.origin } : [],
  );
  const details = new Map<ScoredAnswer | undefined, AnswerDetails>();
  for (const [report_id, ofReport] of groupBy(located, ({ result }) => result.report.id)) {
    const trialsByTask = groupBy(await source.trials(report_id), ({ task_name }) => taskKey(task_name));
    for (const [result, ofResult] of groupBy(ofReport, ({ result }) => result)) {
      const ids = ofResult.map(({ sample }) => sample.example_id);
      const texts = omitText ? undefined : await source.sampleTexts(result, ids);
      for (const { answer, sample } of ofResult) {
        const trial = findTrial(
          { ...sample, task: result.task, metric: result.metric, filter: result.filter },
          trialsByTask.get(taskKeyOfSample(sample)) ?? [],
        );
        const ratings = trial?.ratings?.map((rating) =>
          omitText ? { ...rating, reasoning: undefined } : rating,
        );
        details.set(answer, {
          report_id,
          value: answer.sample.value,
          outcome: answer.outcome,
          ...texts?.get(sample.example_id),
          trial_id: trial?.id,
          ratings: ratings?.length ? ratings : undefined,
        });
      }
    }
  }
  return details;
}

const toAnswer = ({ input, target, ...answer }: AnswerDetails): ExampleAnswer => answer;

export const slicesOf = ({ candidate, baseline }: ScoredExample) =>
  candidate.sample.slices ?? baseline?.sample.slices;

/** The rows of one page, with their text and trials. Their samples must come from `withOrigins`. */
export async function describeExamples(
  sources: Record<'baseline' | 'candidate', ResultSource>,
  page: readonly ScoredExample[],
  omitText = false,
): Promise<Example[]> {
  const load = (side: keyof typeof sources) =>
    loadAnswers(
      sources[side],
      page.flatMap((example) => example[side] ?? []),
      omitText,
    );
  const [baselines, candidates] = [await load('baseline'), await load('candidate')];
  return page.map((example) => {
    const { result, outcome, delta } = example;
    const [before, after] = [baselines.get(example.baseline), candidates.get(example.candidate)];
    const { example_id } = example.candidate.sample;
    if (!after) throw new Error(`The example ${example_id} was loaded without its origin.`);
    return {
      task: result.task,
      metric: result.metric,
      filter: result.filter,
      example_id,
      outcome,
      delta,
      input: after.input ?? before?.input,
      target: after.target ?? before?.target,
      slices: slicesOf(example),
      candidate: toAnswer(after),
      baseline: before && toAnswer(before),
    };
  });
}
