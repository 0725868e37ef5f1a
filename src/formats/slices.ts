/** Picks the categories out of examples' metadata. Slices are stored without `--with-text`, so a doubtful field is left out. */

import type { Sample, TrialInput } from '../../api-models/typescript/axios/models';
import { inferDirection } from '../core/metric-vocabulary';
import { taskKey, taskKeyOfSample } from '../core/sample-trial';
import { asLabel, asObject } from '../shared/values';
import { toSampleDetails } from './sample-details';

/** The fields of one example that may be categories. Examples with equal fields share one object. */
export type Labels = Readonly<Record<string, string>>;

const MAX_VALUES = 250;
const MAX_FIELDS = 200;
/** So few values are categories even if none repeats. */
export const FEW_VALUES = 3;
const CATEGORY_NAME =
  /^(?:(?:sub|high_level|question|task|problem|answer)_?)?(?:category|subject|difficulty|language|lang|locale|topic|domain|level|type|subset|split|discipline|field)$/;
const NOT_A_CATEGORY =
  /^_|(?:^|_)(?:u?u?ids?|idx|index|hash|key|seed|task|name|user(?:name)?|email|phone|address|url|path|file|date|time|timestamp|answers?|targets?|labels?|gold|solutions?|references?|expected|truth|correct|choices?|options?|outputs?|responses?|pred|predictions?|predicted|completion|inputs?|questions?|prompt|text|context|title|description|explanation|rationale|reason|reasoning|comments?|notes?|scores?|rewards?|grade|verdict|results?|outcome|status|state|error|pass|passed|failed|success|solved|resolved|flag)(?:_|$)/;
const SHORT_PHRASE = /^(?=.*\p{L})[\p{L}\p{M}\p{N} _&+#/().,:'-]{1,40}(?<![.,:])$/u;
const MAX_WORDS = 4;

const toKey = (name: string) =>
  name
    .replace(/(?<=[a-z])(?=[A-Z])/g, '_')
    .toLowerCase()
    .replace(/[\s.-]+/g, '_');

/** Whether a field or column with this name is meant as a category. */
export const isCategoryName = (name: string) => CATEGORY_NAME.test(toKey(name));

/** The fields of a row that are named as categories. Its other fields are its content. */
export const categoryFields = (row: unknown) =>
  Object.fromEntries(Object.entries(asObject(row) ?? {}).filter(([name]) => isCategoryName(name)));

interface Field {
  isNamedCategory: boolean;
  isRejected: boolean;
  values: Set<string>;
  count: number;
  /** The number of examples in which the value is the expected answer. */
  answers: number;
}

/** Under another name, a number is a score or a size, and a flag may be an outcome. */
const isCategory = (value: unknown, label: string, { isNamedCategory }: Field) =>
  isNamedCategory
    ? toSampleDetails({ slices: { label } }).slices !== undefined && !/^-?\d*\.\d\d+$|[?!]$/.test(label)
    : typeof value === 'string' && SHORT_PHRASE.test(label) && label.split(' ').length <= MAX_WORDS;

function isSlice({ isNamedCategory, isRejected, values: { size }, count, answers }: Field, examples: number) {
  if (isRejected || answers >= 0.9 * count) return false;
  const total = Math.min(count, examples);
  return isNamedCategory ? size <= Math.max(FEW_VALUES, 0.8 * total) : size > 1 && size <= total / 2;
}

/** Sees the metadata of all of a task's examples, and then says which fields are slices. */
export class SlicePicker {
  readonly #fields = new Map<string, Field>();
  readonly #shared = new Map<string, Labels>();
  readonly #isNamedCategory: (name: string) => boolean;

  constructor(isNamedCategory = isCategoryName) {
    this.#isNamedCategory = isNamedCategory;
  }

  #fieldOf(name: string): Field | undefined {
    const known = this.#fields.get(name);
    if (known || this.#fields.size >= MAX_FIELDS) return known;
    const [key, isNamedCategory] = [toKey(name), this.#isNamedCategory(name)];
    const isRejected = !isNamedCategory && (NOT_A_CATEGORY.test(key) || inferDirection(key) !== undefined);
    const field = { isNamedCategory, isRejected, values: new Set<string>(), count: 0, answers: 0 };
    this.#fields.set(name, field);
    return field;
  }

  /** Notes one attempt's metadata. `target` is its expected answer, or a list of them. */
  add(metadata: unknown, target?: unknown): Labels | undefined {
    const labels: [string, string][] = [];
    for (const [name, value] of Object.entries(asObject(metadata) ?? {})) {
      const field = this.#fieldOf(name);
      const label = typeof value === 'boolean' ? String(value) : asLabel(value)?.trim();
      if (!field || field.isRejected || !label) continue;
      // A slice that lacked some of its examples would have a wrong score, so one bad value rejects the field.
      if (!field.values.has(label))
        field.isRejected = !isCategory(value, label, field) || field.values.add(label).size > MAX_VALUES;
      if (field.isRejected) continue;
      field.count += 1;
      if ([target].flat().some((answer) => asLabel(answer)?.trim().toLowerCase() === label.toLowerCase()))
        field.answers += 1;
      labels.push([name, label]);
    }
    if (!labels.length) return undefined;
    const key = JSON.stringify(labels);
    if (!this.#shared.has(key)) this.#shared.set(key, Object.fromEntries(labels));
    return this.#shared.get(key);
  }

  /** Returns a function from what `add` gave to the slices. `examples` does not count repeated attempts. */
  pick(examples: number): (labels: Labels | undefined) => Sample['slices'] {
    const names = [...this.#fields].flatMap(([name, field]) => (isSlice(field, examples) ? name : [])).sort();
    const slices = new Map<Labels | undefined, Sample['slices']>();
    for (const labels of this.#shared.values()) {
      const own = Object.fromEntries(names.map((name) => [name, labels[name]]));
      slices.set(labels, toSampleDetails({ slices: own }).slices);
    }
    return (labels) => slices.get(labels);
  }
}

/** The slices of each item, in order. Items with one `id` are attempts at one example. */
export function pickSlices(
  items: readonly { id?: string; metadata: unknown; target?: unknown }[],
  picker = new SlicePicker(),
): Sample['slices'][] {
  const labels = items.map(({ metadata, target }) => picker.add(metadata, target));
  return labels.map(picker.pick(new Set(items.map(({ id }, index) => id ?? index)).size));
}

/** Adds the slices in the metadata of each task's first trial to the samples that the trials gave. */
export function withTrialSlices(samples: Sample[], trials: readonly TrialInput[]): Sample[] {
  const tasks = [...new Map(trials.toReversed().map(({ task_name, metadata }) => [task_name, metadata]))];
  const picked = pickSlices(tasks.map(([, metadata]) => ({ metadata })));
  const byTask = new Map(tasks.map(([name], index) => [taskKey(name), picked[index]]));
  return samples.map((sample) => {
    const slices = byTask.get(taskKeyOfSample(sample));
    return slices ? { ...sample, slices } : sample;
  });
}
