import { asLabel, asString, valueAt } from '../../../shared/values';

// lm-eval's own tasks moved their data sets to or from these owners between 0.4.3 and 0.4.13. Any other owner is
// part of the name, because two owners can use one name for different data.
const MOVED_OWNERS = new Set(
  `allenai aps baber bigsciencebiaseval cais cambridgeltl cimec cogcomp cohereforai coherelabs community-datasets
  demelin eleutherai facebook google google-research-datasets haerae-hub ikala iwslt jannalu labhc lighteval lsdsem
  lukaemon mandarjoshi nyu-mll openai openlifescienceai regisss rowan saylortwift stanfordnlp thudm truthfulqa wmt
  xnhyacinth zonetwelve`.split(/\s+/),
);

const RENAMED = new Map([
  ['hails/mmlu_no_train', 'mmlu'],
  ['wis-k/instruction-following-eval', 'ifeval'],
  ['marcob/lambada_multilingual', 'lambada_multilingual_stablelm'],
  ['social_i_qa', 'siqa'],
]);

function normalisePath(path: string): string {
  const lower = path.toLowerCase();
  const [, owner = '', name = ''] = /^([^/]+)\/([^/]+)$/.exec(lower) ?? [];
  const unowned = MOVED_OWNERS.has(owner) ? name : lower;
  return RENAMED.get(unowned) ?? unowned;
}

/** A task's data set as `path:config:split`, with the same path in every version of lm-eval. */
export function describeDataset(config: unknown): string | undefined {
  const path = asString(valueAt(config, 'dataset_path'));
  if (!path) return undefined;
  const name = asLabel(valueAt(config, 'dataset_name'));
  const split = asString(valueAt(config, 'test_split')) ?? asString(valueAt(config, 'validation_split'));
  return [normalisePath(path), name === 'default' ? undefined : name, split].filter(Boolean).join(':');
}
