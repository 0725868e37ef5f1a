/** Finds the prompt, the answer and the expected answer in a line of lm-eval's samples. */
import { asArray, asObject, type UnknownObject, valueAt } from '../../../shared/values';

interface Option {
  /** The option as the task lists it. */
  text: string;
  logLikelihood: number;
}

/** What each accuracy metric maximises to choose an option. */
const RANKINGS = new Map<string, (option: Option) => number>([
  ['acc', ({ logLikelihood }) => logLikelihood],
  ['acc_norm', ({ logLikelihood, text }) => logLikelihood / [...text].length],
  ['acc_bytes', ({ logLikelihood, text }) => logLikelihood / new TextEncoder().encode(text).length],
]);

/** Reads by number, because a tool that sorts keys puts `gen_args_10` before `gen_args_2`. */
function listOf(value: unknown, prefix: string): unknown[] {
  if (Array.isArray(value)) return value;
  return Object.keys(asObject(value) ?? {}).map((_, index) => valueAt(value, `${prefix}${index}`));
}

/** Each request's arguments. Files have `{gen_args_0: {arg_0, arg_1}}`; the Python API and old files have lists. */
const requestsOf = (line: UnknownObject): unknown[][] =>
  listOf(line.arguments, 'gen_args_').map((request) => listOf(request, 'arg_'));

/** The options of a multiple-choice line. They are the contexts if each has the same ending, as in WinoGrande. */
function optionsOf(line: UnknownObject, requests: unknown[][]): Option[] | undefined {
  if (requests.length < 2 || requests.some(([, ending]) => typeof ending !== 'string')) return undefined;
  // `acc_mutual_info` repeats every request without its context.
  const scored = requests[0]?.[0] ? requests.filter(([context]) => context !== '') : requests;
  const differInContext = scored.some(([context]) => context !== scored[0]?.[0]);
  return scored.map(([context, ending], index) => ({
    text: differInContext ? String(context) : String(ending).replace(/^ /, ''),
    logLikelihood: Number(asArray(asArray(line.filtered_resps)[index])[0]),
  }));
}

/** The options that `target` may name: by index, by a list of indexes, or by text. Files write each as a string. */
function readingsOf(target: unknown, options: Option[]): Option[][] {
  const written = typeof target === 'string' ? target.trim() : String(JSON.stringify(target));
  const indexes = /^(?:\d+|\[[\d, ]+\])$/.test(written) ? (written.match(/\d+/g) ?? []) : [];
  const byIndex = indexes.flatMap((index) => options[Number(index)] ?? []);
  const byText = typeof target === 'string' ? options.filter(({ text }) => text.trim() === written) : [];
  return [byIndex, byText].filter((reading) => reading.length);
}

function choose(options: Option[], metric: string): Option | undefined {
  if (metric === 'acc_mutual_info') return undefined;
  const ranks = options.map(RANKINGS.get(metric) ?? (({ logLikelihood }) => logLikelihood));
  return options[ranks.indexOf(ranks.reduce((a, b) => Math.max(a, b)))];
}

function describeChoice(line: UnknownObject, options: Option[], metric: string) {
  const chosen = choose(options, metric);
  const score = Number(line[metric]);
  // Other metrics, such as a stereotype rate, have no right option, and their tasks set a dummy target.
  if (!metric.startsWith('acc') || (score !== 0 && score !== 1)) return { output: chosen?.text };
  const readings = readingsOf(line.target, options);
  const agreeing = readings.filter((right) => !chosen || right.includes(chosen) === (score === 1));
  const [target, other] = new Set(
    (agreeing.length ? agreeing : readings).map((right) => right.map(({ text }) => text).join(' | ')),
  );
  if (target === undefined) return { output: chosen?.text, target: score === 1 ? chosen?.text : undefined };
  return {
    // A task can choose by a rule of its own. Show no choice rather than one that contradicts the score.
    output: agreeing.length ? chosen?.text : undefined,
    target: other === undefined ? target : `${target} (or ${other}: the file is ambiguous)`,
  };
}

/** The unmasked text of a line. The chosen option depends on the metric. */
export function findText(line: UnknownObject, metric: string) {
  const requests = requestsOf(line);
  const [context, ending] = requests[0] ?? [];
  const options = optionsOf(line, requests);
  if (!options) {
    const [response] = asArray(line.filtered_resps);
    // A request with a string as its second argument, or with none, asks only for a likelihood.
    const isGenerated = !requests.length || asObject(ending) !== undefined;
    const output = Array.isArray(response) && response.length === 1 ? response[0] : response;
    return { input: context ?? line.input, output: isGenerated ? output : undefined, target: line.target };
  }
  const hasQuestion = context !== '' && context !== options[0]?.text;
  const listed = () => options.map(({ text }) => (context === '' ? text : `${text}${ending}`)).join('\n');
  return { input: hasQuestion ? context : listed(), ...describeChoice(line, options, metric) };
}

/** Every way in which a line states its expected answer. */
export function findAnswers(line: UnknownObject): unknown[] {
  const right = readingsOf(line.target, optionsOf(line, requestsOf(line)) ?? []).flat();
  return [line.target, ...right.map(({ text }) => text)];
}
