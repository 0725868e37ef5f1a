/** Reads the text of instances from the files that scores do not need. */
import { groupBy } from '../../../shared/collections';
import { asArray, asLabel, asString, valueAt } from '../../../shared/values';
import { toExampleId } from '../../example-scores';
import { unwrapList } from '../../example-text';
import type { TextReader } from '../../format';
import { toSampleDetails } from '../../sample-details';

/** Opens the file of a run that has this name, without its extension. */
export type OpenRunFile = (role: string) => unknown;

interface Reply {
  instance: unknown;
  trainTrial: unknown;
  output: unknown;
}

/** Early versions wrote text in place of `{ text }`. */
const textOf = (value: unknown) => valueAt(value, 'text') ?? asString(value);
const isOriginal = (entry: unknown) => !valueAt(entry, 'perturbation');

/** `helm-summarize` writes these two files, which are much smaller than `scenario_state.json`. */
function readDisplayFiles(open: OpenRunFile): Reply[] | undefined {
  const predictions = open('display_predictions');
  const instances = predictions && open('instances');
  if (!instances) return undefined;
  const originals = asArray(instances).filter(isOriginal);
  const byId = new Map(originals.map((instance) => [valueAt(instance, 'id'), instance]));
  return asArray(predictions)
    .filter(isOriginal)
    .map((prediction) => ({
      instance: byId.get(valueAt(prediction, 'instance_id')),
      trainTrial: valueAt(prediction, 'train_trial_index'),
      output: ['mapped_output', 'truncated_predicted_text', 'predicted_text']
        .map((field) => valueAt(prediction, field))
        .find((text) => typeof text === 'string'),
    }));
}

const readScenarioState = (open: OpenRunFile): Reply[] =>
  asArray(valueAt(open('scenario_state'), 'request_states'))
    .filter((state) => isOriginal(valueAt(state, 'instance')))
    .map((state) => {
      const text = textOf(asArray(valueAt(state, 'result', 'completions'))[0]);
      return {
        instance: valueAt(state, 'instance'),
        trainTrial: valueAt(state, 'train_trial_index'),
        output: valueAt(state, 'output_mapping', asString(text)?.trim() ?? '') ?? text,
      };
    });

export const lazyInstanceText = (open: OpenRunFile) => (): TextReader => {
  const byId = groupBy(readDisplayFiles(open) ?? readScenarioState(open), ({ instance }) =>
    toExampleId(asLabel(valueAt(instance, 'id')) ?? ''),
  );
  return ({ example_id, cluster = example_id }) => {
    // The sample of each later training trial is numbered from 2.
    const trainTrial = Number(example_id.slice(cluster.length + 1) || 1) - 1;
    const [reply, ...others] = byId.get(cluster)?.filter((own) => (own.trainTrial ?? 0) === trainTrial) ?? [];
    if (!reply) return undefined;
    const correct = asArray(valueAt(reply.instance, 'references'))
      .filter((reference) => asArray(valueAt(reference, 'tags')).includes('correct'))
      .map((reference) => textOf(valueAt(reference, 'output')));
    return toSampleDetails({
      input: textOf(valueAt(reply.instance, 'input')),
      // With a request for each choice, no reply is the answer.
      output: others.length ? undefined : reply.output,
      target: unwrapList(correct),
    });
  };
};
