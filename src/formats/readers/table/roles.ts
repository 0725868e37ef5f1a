/** What the name of a column says about its content. */
import { inferDirection, isLikelyHigherBetter, mayBeLowerBetter } from '../../../core/metric-vocabulary';
import { columnKey } from '../../../parsing/table/cells';

/** The names that each role is recognised by, in order of preference. */
const NAMES = {
  model: 'model model_name model_id modelname llm checkpoint',
  task: 'task task_name benchmark dataset dataset_name data_set suite',
  /** A column of scores, or of the names of the metrics in the `value` column. */
  metric: 'metric metric_name metric_id measure',
  value: 'value metric_value',
  filter: 'filter',
  n: 'n n_total n_samples num_samples n_examples num_examples num_total example_count sample_count sample_size n_questions num_questions samples examples count',
  stderr: 'stderr std_err std_error standard_error se sem',
  direction: 'higher_is_better',
  date: 'date start_time timestamp created_at run_date',
  run: 'run_id run_uuid',
  setting: 'n_shot shots num_fewshot temperature top_p max_tokens seed revision task_version dataset_version',
  id: 'example_id sample_id question_id instance_id item_id doc_id task_id problem_id case_id test_id prompt_id qid id uid uuid',
  cluster: 'cluster cluster_id',
  input: 'input inputs user_input question questions query problem instruction prompt',
  output:
    'output outputs response prediction predictions pred y_pred predicted completion generation actual actual_output model_output model_answer model_response generated_answer predicted_answer',
  target:
    'target targets reference references expected expected_output expected_answer expected_response ground_truth ground_truths gold gold_answer gold_label correct_answer reference_answer correct_label correct_choice correct_option answer_key true_answer true_class y_true y gt class truth solution label answer',
  slice: 'category subject difficulty language',
  ignore:
    'error epoch step trial repeat attempt run rank year version size params parameters votes weight threshold lr learning_rate',
};

export type Role = keyof typeof NAMES;

const isRole = (text: string): text is Role => Object.hasOwn(NAMES, text);
export const ROLES = Object.keys(NAMES).filter(isRole);

/** The known names of a role, in order of preference. */
export const namesOfRole = (role: Role) => NAMES[role].split(' ');

const ROLE_BY_NAME = new Map(ROLES.flatMap((role) => namesOfRole(role).map((name) => [name, role] as const)));

/** `columnKey`, which also splits `exampleId` into words. */
export const nameKey = (name: string) => columnKey(name.replace(/(?<=[a-z])(?=[A-Z])/g, '_'));

const STDERR_SUFFIX = /_(?:stderr|std_err|std_error|standard_error|se|sem)(?=$|_none$)/;
const IDENTIFIER = /(?:^|_)(?:id|ids|uuid|idx|index|hash|seed|rank|number|timestamp)$|^(?:id|rank|params)_/;
const COUNT = /^(?:n|num|number)_|(?:^|_)(?:count|tokens|length|len|size|params|total)$/;
const SPREAD =
  /(?:^|_)(?:std|stdev|stddev|sd|deviation|var|variance|ci|ci\d\d|interval|iqr|moe)(?:_|$)|(?:^|_)(?:min|max|lower|upper|bound|p_value)$/;
const REFERENCE = /^(?:expected|gold|reference|target|ground_truth|pred|predicted)_|_(?:answer|label)$/;

/** Whether a column only numbers the rows. */
export const isIndexName = (key: string) =>
  /^(?:|unnamed_\d+|index|idx|row|no|nr|level_0|index_level_0)$/.test(key);

/** The role that a name implies. An id, an index, a count, a spread or a reference answer is never a metric. */
export function roleOfName(key: string): Role | undefined {
  const role = ROLE_BY_NAME.get(key);
  if (role) return role;
  if (STDERR_SUFFIX.test(key)) return 'stderr';
  const isNoScore =
    isIndexName(key) ||
    [IDENTIFIER, COUNT, SPREAD].some((pattern) => pattern.test(key)) ||
    (REFERENCE.test(key) && !isMetricName(key));
  return isNoScore ? 'ignore' : undefined;
}

/** The key of the metric that a column such as `acc_stderr` belongs to. Undefined for a bare `stderr`. */
export const metricOfStderr = (key: string) =>
  ROLE_BY_NAME.has(key) || !STDERR_SUFFIX.test(key) ? undefined : key.replace(STDERR_SUFFIX, '');

const QUALITY = /(?:^|_)(?:grade|verdict|result|outcome|elo|coherence|fluency|groundedness|winrate)(?:_|$)/;

/** Whether a name is that of a measure. */
export const isMetricName = (key: string) =>
  inferDirection(key) !== undefined ||
  isLikelyHigherBetter(key) ||
  mayBeLowerBetter(key) ||
  QUALITY.test(key);

/** Whether a name can head the scores of a table that has a column of metric names. */
export const isValueName = (key: string) => /^(?:value|metric_value|score|result|mean)$/.test(key);

/** Whether a name means a number of examples, if its values exceed 1. */
export const isTallyName = (key: string) =>
  /^(?:total_)?(?:correct|incorrect|wrong|passed|passes|failed|failures|errors|skipped|solved|resolved|wins|losses|ties|draws)$/.test(
    key,
  );
