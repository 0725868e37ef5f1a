import { Direction } from '../../../api-models/typescript/axios/models';
import { FormatError } from '../../parsing/error';
import { plural } from '../../shared/text';
import { asArray, asNonNegativeInteger, asString, valueAt } from '../../shared/values';
import { type Converter, toConvertedReport } from '../converter';
import { toExampleId } from '../example-scores';
import { collectMeasured, measure } from '../measured';
import { fingerprint, toSetup } from '../setup';

const TYPE = 'swe-bench';
const OUTCOMES = ['resolved', 'unresolved', 'empty_patch', 'error'];

/** The harness names its report `<model, with __ for />.<run id>.json`. */
const modelInName = (name: string) =>
  /([^/]+)\.[^./]+\.json$/i.exec(name.replace(/\.gz$/i, ''))?.[1]?.replaceAll('__', '/');

/** The run report of SWE-bench's evaluation harness. */
export const sweBench: Converter = {
  type: TYPE,
  convert(file, { taskName = TYPE }) {
    const report = file.document();
    const count = (kind: string) => valueAt(report, `${kind}_instances`);
    if (count('total') === undefined || !Array.isArray(valueAt(report, 'resolved_ids'))) return undefined;
    const ids = (kind: string) => asArray(valueAt(report, `${kind}_ids`)).flatMap((id) => asString(id) ?? []);
    const total = asNonNegativeInteger(count('total'));
    const resolved = new Set(ids('resolved'));
    const attempted = new Set(OUTCOMES.flatMap(ids));
    if (!total || attempted.size > total || resolved.size !== asNonNegativeInteger(count('resolved'))) {
      throw new FormatError(
        "The SWE-bench report's counts do not match its lists of instances. Pass the report as the harness wrote it.",
      );
    }
    const missing = total - attempted.size;
    // With --instance_ids, the total counts only the selected instances.
    const known = new Set([...attempted, ...ids('incomplete')]);
    const outside = known.size < total ? 0 : ids('submitted').filter((id) => !known.has(id)).length;
    const isPartial = missing > 0 || outside > 0;
    const sorted = [...attempted].sort();
    const described = {
      task: taskName,
      metric: 'resolved_rate',
      direction: Direction.HigherIsBetter,
      partial: isPartial || undefined,
      setup: toSetup({
        dataset_size: outside ? undefined : total,
        examples: isPartial ? fingerprint(sorted) : undefined,
      }),
    };
    // An instance with no prediction has no sample, so that it is never paired as if the model had failed it.
    const { samples } = measure(
      described,
      sorted.map((id) => ({ example_id: toExampleId(id), value: Number(resolved.has(id)) })),
    );
    const value = resolved.size / total;
    const stderr = total > 1 ? Math.sqrt((value * (1 - value)) / (total - 1)) : undefined;
    const errors = ids('error').length;
    return [
      toConvertedReport(TYPE, {
        model: modelInName(file.name),
        ...collectMeasured([{ described, result: { ...described, value, stderr, n: total }, samples }]),
        warnings: [
          missing > 0 &&
            `Counted ${missing} of ${plural(total, 'instance')} as unresolved for lack of a prediction.`,
          outside > 0 &&
            `The harness did not evaluate ${plural(outside, 'submitted prediction')}, so the run is partial.`,
          errors > 0 && `Counted ${plural(errors, 'instance')} that ended in an error as unresolved.`,
        ].filter((warning) => warning !== false),
      }),
    ];
  },
};
