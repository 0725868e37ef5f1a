import type { Comparison } from '../../../api-models/typescript/axios/models';
import { comparisonMarkdown, comparisonText } from '../../render/comparison';
import { comparisonView } from '../../render/html/decisions';
import { htmlDocument } from '../../render/html/parts';
import type { SourceOptions } from '../options';
import { paint, print, printJson } from '../output';
import { type Side, subjectOf, withSubject } from '../subject';

const WRITERS = {
  text: (comparison: Comparison) => comparisonText(comparison, paint),
  markdown: comparisonMarkdown,
  html: (comparison: Comparison) => htmlDocument(comparisonView(comparison)),
};

interface CompareOptions extends SourceOptions {
  tasks?: string[];
  metrics?: string[];
  format: 'json' | keyof typeof WRITERS;
}

/** Sides that share a model in a throwaway store have one report each. */
const nameOf = ({ model, report_ids }: Side, other: Side) =>
  (model === other.model && report_ids?.[0]) || model;

export async function run(baseline: string, candidate: string, options: CompareOptions): Promise<void> {
  const { tasks, metrics, format } = options;
  const against = await subjectOf([baseline]);
  const comparison = await withSubject(
    await subjectOf([candidate]),
    { ...options, against, needsOneName: true },
    ({ eg, baseline: old = { model: baseline }, ...side }) =>
      eg.comparisons.get({ baseline: nameOf(old, side), candidate: nameOf(side, old), tasks, metrics }),
  );
  if (format === 'json') return printJson(comparison);
  // Two runs of one model are told apart by what was typed.
  print(WRITERS[format]({ ...comparison, baseline, candidate }));
}
