import { type Rating, RatingAnswer } from '../../../api-models/typescript/axios/models';
import { FormatError } from '../../parsing/error';
import { commonValue } from '../../shared/collections';
import { plural, quote } from '../../shared/text';
import { asArray, asDecimal, asNonNegativeInteger, asObject, asString, valueAt } from '../../shared/values';
import type { Format, Reading } from '../format';
import { toTrajectory } from '../trajectory/convert';
import { asErrorText } from './agents/fields';
import { combinedWarning, ReadErrors } from './agents/read-errors';
import { type Attempt, buildAgentReading } from './agents/reading';

/** Fields that distinguish a single trial result from other documents that have a `task_name`. */
const TRIAL_FIELDS = ['reward', 'criterion_ratings', 'messages', 'trajectory'];
const OTHER_FORMAT_FIELDS = ['observation_type', 'agent_info', 'verifier_result', 'max_working_time'];

const has = (entry: unknown) => (field: string) => valueAt(entry, field) !== undefined;
const isTrial = (entry: unknown) => has(entry)('task_name') && !OTHER_FORMAT_FIELDS.some(has(entry));

function asAmount(value: unknown): number | undefined {
  const number = asDecimal(value);
  return number !== undefined && number >= 0 ? number : undefined;
}

function parseRating(given: unknown): Rating {
  const label = asString(valueAt(given, 'label'));
  if (!label) throw new FormatError('The rating has no label. Set label to the name of the criterion.');
  const raw = asString(valueAt(given, 'rating'))?.trim().toUpperCase();
  const rating = Object.values(RatingAnswer).find((answer) => answer === raw);
  if (!rating) throw new FormatError(`The rating for ${quote(label)} must be YES or NO.`);
  return { label, rating, reasoning: asString(valueAt(given, 'reasoning')) };
}

function parseTrial(entry: unknown, readRatings: (given: unknown[]) => Rating[]): Attempt {
  function field<T>(name: string, read: (value: unknown) => T | undefined, kind: string): T | undefined {
    const given = valueAt(entry, name) ?? undefined;
    const value = read(given);
    if (given === undefined || value !== undefined) return value;
    throw new FormatError(`${name} must be ${kind}. Correct or remove the field.`);
  }
  const count = (name: string) => field(name, asNonNegativeInteger, 'a whole number of 0 or more');
  const amount = (name: string) => field(name, asAmount, 'a number of 0 or more');
  const list = (name: string) =>
    field(name, (value) => (Array.isArray(value) ? asArray(value) : undefined), 'a list');
  const task_name = asString(valueAt(entry, 'task_name'));
  if (!task_name) throw new FormatError('task_name is required and must be a string.');
  const messages = list('messages');
  const ratings = list('criterion_ratings');
  const trace = valueAt(entry, 'trajectory') ?? (messages?.length ? messages : undefined);
  return {
    trial: {
      task_name,
      reward: field('reward', asDecimal, 'a number'),
      error: asErrorText(valueAt(entry, 'error')),
      steps: count('steps'),
      tokens: {
        input: count('input_tokens'),
        output: count('output_tokens'),
        cached: count('cached_tokens'),
      },
      cost_usd: amount('cost_usd'),
      duration_seconds: amount('duration_seconds'),
      metadata: field('metadata', asObject, 'an object'),
      ratings: ratings && readRatings(ratings),
    },
    trajectory: trace === undefined ? undefined : () => toTrajectory(trace),
  };
}

function read(document: unknown): Reading {
  const entries = Array.isArray(document) ? asArray(document) : [document];
  const errors = new ReadErrors();
  const ratingErrors = new ReadErrors();
  const attempts = entries.flatMap((entry, index) => {
    const task = asString(valueAt(entry, 'task_name'));
    const name = `Trial ${index + 1}${task ? ` (${quote(task)})` : ''}`;
    const readRatings = (given: unknown[]) =>
      given.flatMap((rating, position) =>
        ratingErrors.try(`${name}, rating ${position + 1}`, () => parseRating(rating)),
      );
    return errors.try(name, () => parseTrial(entry, readRatings));
  });
  errors.throwIfAllFailed(attempts);
  // Only trajectories record the agent and the model.
  const distinctAgentValues = (field: string) => [
    ...new Set(entries.flatMap((entry) => asString(valueAt(entry, 'trajectory', 'agent', field)) ?? [])),
  ];
  const [agents, models] = [distinctAgentValues('name'), distinctAgentValues('model_name')];
  const outOfRange = attempts.flatMap(({ trial: { task_name, reward = 0 } }) =>
    reward < 0 || reward > 1 ? `${quote(task_name)} has ${reward}.` : [],
  );
  return buildAgentReading({
    dataset: 'elluminate',
    agent: commonValue(agents),
    model: commonValue(models),
    attempts,
    main: ['mean_reward', 'mean_reward_graded'],
    // In this format, each mean includes only the trials that have the field.
    extra: { mean_reward: ({ reward }) => reward },
    isRatedOnly: !entries.some((entry) => has(entry)('reward') || valueAt(entry, 'error')),
    partial: errors.count > 0,
    warnings: [
      ...errors.warnings(),
      ...ratingErrors.warnings('rating'),
      ...combinedWarning(
        `Found ${plural(outOfRange.length, 'reward')} outside the range 0 to 1. The values are used unchanged.`,
        outOfRange,
      ),
      ...(agents.length > 1 || models.length > 1
        ? [
            'The trials come from several agents or models and are averaged together. Use one file per agent and model.',
          ]
        : []),
    ],
  });
}

/** A list of elluminate-style trial results, with their criterion ratings and trajectories. */
export const elluminate: Format = {
  type: 'elluminate',
  matches: (document) =>
    asArray(document).some(isTrial) || (isTrial(document) && TRIAL_FIELDS.some(has(document))),
  read,
  filtersByAgent: true,
  embedsTrajectories: true,
};
