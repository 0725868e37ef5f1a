import type { Comparison } from '../../../api-models/typescript/axios/models';
import { comparisonMarkdown, comparisonText } from '../../render/comparison';
import type { ExamplePreview } from '../../render/example-rows';
import { compare } from '../../service/compare';
import { comparisonPreviewQueries } from '../../service/example-previews';
import { resolveSubject } from '../../service/subject';
import { readPairArguments } from '../inputs/arguments';
import { loadPreviews, type PreviewOptions } from '../inputs/previews';
import { type LoadedSubject, type LoadedSubjects, toReference, withSubjects } from '../inputs/subject';
import type { PairOptions, SourceOptions } from '../options';
import { paint, print, printJson } from '../output/index';

const RENDERERS = {
  text: (comparison: Comparison, previews: ExamplePreview[]) => comparisonText(comparison, paint, previews),
  markdown: comparisonMarkdown,
  html: async (comparison: Comparison, previews: ExamplePreview[]) =>
    (await import('../output/comparison-html')).comparisonHtml(comparison, previews),
};

interface CompareOptions extends SourceOptions, PairOptions, PreviewOptions {
  tasks?: string[];
  metrics?: string[];
  format: 'json' | keyof typeof RENDERERS;
}

type Labels = Pick<Comparison, 'baseline' | 'candidate'>;

/** The labels in `--json` when a side is files: the models, else the single reports, else a suffix on the files' side. */
async function labelSides(
  baseline: LoadedSubject,
  candidate: LoadedSubject,
  isBaselineFiles: boolean,
): Promise<Labels> {
  const [before, after] = [await describeSubject(baseline), await describeSubject(candidate)];
  const { model } = after;
  if (before.model !== model) return { baseline: before.model, candidate: model };
  if (before.onlyReport && after.onlyReport)
    return { baseline: before.onlyReport, candidate: after.onlyReport };
  return isBaselineFiles
    ? { baseline: `${model}@baseline`, candidate: model }
    : { baseline: model, candidate: `${model}@candidate` };
}

async function describeSubject({ source, subject }: LoadedSubject) {
  const { id: model } = (await resolveSubject(source, subject)).model;
  const ids =
    subject.report_ids ??
    (await source.listReports({ model_id: model }, { limit: 2, offset: 0 })).items.map(({ id }) => id);
  return { model, onlyReport: ids.length === 1 ? ids[0] : undefined };
}

export async function run(
  baselineText: string,
  candidateText: string,
  options: CompareOptions,
): Promise<void> {
  const { tasks, metrics, format, allowDifferent: allow_different } = options;
  const args = await readPairArguments(baselineText, candidateText, options);
  async function compareSubjects({ candidate, baseline = candidate, server }: LoadedSubjects) {
    // The API's comparison takes no allow_different, so that case is computed here from the server's reports.
    if (server && !allow_different)
      return server.comparisons.get({
        baseline: toReference(baseline.subject),
        candidate: toReference(candidate.subject),
        tasks,
        metrics,
      });
    const request = {
      baseline: baseline.subject,
      candidate: candidate.subject,
      tasks,
      metrics,
      allow_different,
    };
    const body = await compare(candidate.source, request, baseline.source);
    if (!args.baseline.files && !args.candidate.files) return body;
    return { ...body, ...(await labelSides(baseline, candidate, Boolean(args.baseline.files))) };
  }
  await withSubjects(args, options, async (subjects) => {
    const comparison = await compareSubjects(subjects);
    if (format === 'json') return printJson(comparison);
    const previews = await loadPreviews(subjects, comparisonPreviewQueries(comparison), options);
    // The arguments as typed distinguish two runs of one model.
    print(
      await RENDERERS[format]({ ...comparison, baseline: baselineText, candidate: candidateText }, previews),
    );
  });
}
