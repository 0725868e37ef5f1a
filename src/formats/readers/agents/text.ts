import type { TrialInput } from '../../../../api-models/typescript/axios/models';
import { findTrial, taskKey, taskKeyOfSample } from '../../../core/sample-trial';
import { contentText } from '../../../core/trajectory/content';
import { groupBy } from '../../../shared/collections';
import type { LazyText } from '../../example-text';
import type { LazyTrajectory, TextReader } from '../../format';
import { toSampleDetails } from '../../sample-details';

export interface Attempt {
  trial: TrialInput;
  trajectory?: LazyTrajectory;
  /** The text of a trial that has no trajectory. */
  text?: LazyText;
}

function readExchange(read: LazyTrajectory) {
  const { steps } = read().trajectory;
  const said = (role: string, among: typeof steps) =>
    among.flatMap(({ source, message }) => (source === role && contentText(message)) || []).at(-1);
  // Some agents send their environment as a user message before the task.
  const firstReply = steps.findIndex(({ source }) => source === 'agent');
  return {
    input: said('user', firstReply < 0 ? steps : steps.slice(0, firstReply)),
    output: said('agent', steps),
  };
}

/** A sample's text is the request and the last reply of the trial that `findTrial` gives. */
export const lazyTrialText = (attempts: readonly Attempt[]) => (): TextReader => {
  const byTask = groupBy(attempts, ({ trial }) => taskKey(trial.task_name));
  return (sample) => {
    const own = byTask.get(taskKeyOfSample(sample)) ?? [];
    const found = findTrial(
      sample,
      own.map(({ trial }) => trial),
    );
    const { trajectory, text } = own.find(({ trial }) => trial === found) ?? {};
    const given = trajectory ? readExchange(trajectory) : text?.();
    return given && toSampleDetails(given);
  };
};
