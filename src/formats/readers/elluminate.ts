import { type Rating, RatingAnswer } from '../../../api-models/typescript/axios/models';
import { FormatError } from '../../parsing/error';
import { sole } from '../../shared/collections';
import { plural, quote } from '../../shared/text';
import { asDecimal, asFields, asList, asText, asWhole, at } from '../../shared/values';
import { asError } from '../agents/fields';
import { type Attempt, agentReading } from '../agents/reading';
import { faultWarning, Unread } from '../agents/unread';
import type { Format, Reading } from '../format';
import { toTrajectory } from '../trajectory/convert';

/** Fields that tell a lone trial result from the other documents that have a `task_name`. */
const TELLING_FIELDS = ['reward', 'criterion_ratings', 'messages', 'trajectory'];
const FOREIGN_FIELDS = ['observation_type', 'agent_info', 'verifier_result', 'max_working_time'];

const has = (entry: unknown) => (field: string) => at(entry, field) !== undefined;
const isTrial = (entry: unknown) => has(entry)('task_name') && !FOREIGN_FIELDS.some(has(entry));

function asAmount(value: unknown): number | undefined {
  const number = asDecimal(value);
  return number !== undefined && number >= 0 ? number : undefined;
}

function ratingOf(given: unknown): Rating {
  const label = asText(at(given, 'label'));
  if (!label) throw new FormatError('It has no label. Name the criterion.');
  const written = asText(at(given, 'rating'))?.trim().toUpperCase();
  const rating = Object.values(RatingAnswer).find((answer) => answer === written);
  if (!rating) throw new FormatError(`${quote(label)} is neither YES nor NO. Write one of them.`);
  return { label, rating, reasoning: asText(at(given, 'reasoning')) };
}

function attemptOf(entry: unknown, readRatings: (given: unknown[]) => Rating[]): Attempt {
  function field<T>(name: string, read: (value: unknown) => T | undefined, kind: string): T | undefined {
    const given = at(entry, name) ?? undefined;
    const value = read(given);
    if (given === undefined || value !== undefined) return value;
    throw new FormatError(`Its ${name} is not ${kind}. Correct it, or leave it out.`);
  }
  const count = (name: string) => field(name, asWhole, 'a count');
  const amount = (name: string) => field(name, asAmount, 'a number of 0 or more');
  const list = (name: string) =>
    field(name, (value) => (Array.isArray(value) ? asList(value) : undefined), 'a list');
  const task_name = asText(at(entry, 'task_name'));
  if (!task_name) throw new FormatError('It has no task_name. Name its task, as text.');
  const messages = list('messages');
  const ratings = list('criterion_ratings');
  const trace = at(entry, 'trajectory') ?? (messages?.length ? messages : undefined);
  return {
    trial: {
      task_name,
      reward: field('reward', asDecimal, 'a number'),
      error: asError(at(entry, 'error')),
      steps: count('steps'),
      tokens: {
        input: count('input_tokens'),
        output: count('output_tokens'),
        cached: count('cached_tokens'),
      },
      cost_usd: amount('cost_usd'),
      duration_seconds: amount('duration_seconds'),
      metadata: field('metadata', asFields, 'an object'),
      ratings: ratings && readRatings(ratings),
    },
    trajectory: trace === undefined ? undefined : () => toTrajectory(trace),
  };
}

function read(document: unknown): Reading {
  const entries = Array.isArray(document) ? asList(document) : [document];
  const unread = new Unread();
  const unreadRatings = new Unread();
  const attempts = entries.flatMap((entry, index) => {
    const task = asText(at(entry, 'task_name'));
    const name = `Trial ${index + 1}${task ? ` (${quote(task)})` : ''}`;
    const readRatings = (given: unknown[]) =>
      given.flatMap((rating, place) =>
        unreadRatings.try(`${name}, rating ${place + 1}`, () => ratingOf(rating)),
      );
    return unread.try(name, () => attemptOf(entry, readRatings));
  });
  unread.refuseIfAll(attempts);
  // Only a trajectory says who made it.
  const namesOf = (field: string) => [
    ...new Set(entries.flatMap((entry) => asText(at(entry, 'trajectory', 'agent', field)) ?? [])),
  ];
  const [agents, models] = [namesOf('name'), namesOf('model_name')];
  const offScale = attempts.flatMap(({ trial: { task_name, reward = 0 } }) =>
    reward < 0 || reward > 1 ? `${quote(task_name)} has ${reward}.` : [],
  );
  return agentReading({
    dataset: 'elluminate',
    agent: sole(agents),
    model: sole(models),
    attempts,
    main: ['mean_reward', 'mean_reward_graded'],
    // Here each mean covers the trials that have the field.
    extra: { mean_reward: ({ reward }) => reward },
    partial: unread.count > 0,
    warnings: [
      ...unread.warnings(),
      ...unreadRatings.warnings('rating'),
      ...faultWarning(`Kept ${plural(offScale.length, 'reward')} outside 0 to 1.`, offScale),
      ...(agents.length > 1 || models.length > 1
        ? [
            'Its trials come from several agents or models, and are averaged together. Give each its own file.',
          ]
        : []),
    ],
  });
}

/** A list of elluminate-style trial results, with their criterion ratings and trajectories. */
export const elluminate: Format = {
  type: 'elluminate',
  matches: (document) =>
    asList(document).some(isTrial) || (isTrial(document) && TELLING_FIELDS.some(has(document))),
  read,
};
