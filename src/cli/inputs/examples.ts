import type { ExampleList } from '../../../api-models/typescript/axios/models';
import { type ExamplesRequest, listExamples } from '../../service/examples';
import { PAGE_SIZE } from '../output/paging';
import { type LoadedSubjects, toReference } from './subject';

export type ExamplesQuery = Omit<ExamplesRequest, 'baseline' | 'candidate'>;

const copy = <T>(items: readonly T[] | undefined) => (items?.length ? [...items] : undefined);

/** Lists the examples of a command's subjects. A server that holds them is asked for one page at a time. */
export async function fetchExamples(
  { candidate, baseline, server }: LoadedSubjects,
  query: ExamplesQuery,
): Promise<ExampleList> {
  if (!server) {
    const request = { ...query, candidate: candidate.subject, baseline: baseline?.subject };
    return listExamples(candidate.source, request, baseline?.source);
  }
  const { limit, offset } = query;
  const fetchPage = async (skipped: number) => {
    const page = await server.examples.list({
      ...query,
      candidate: toReference(candidate.subject),
      baseline: baseline && toReference(baseline.subject),
      tasks: copy(query.tasks),
      metrics: copy(query.metrics),
      outcomes: copy(query.outcomes),
      slice: copy(query.slice),
      allow_different: copy(query.allow_different),
      limit: Math.min(PAGE_SIZE, limit - skipped),
      offset: offset + skipped,
    });
    return page.body;
  };
  let page = await fetchPage(0);
  const examples = [...page.examples];
  while (page.pagination?.has_more && page.examples.length && examples.length < limit) {
    page = await fetchPage(examples.length);
    examples.push(...page.examples);
  }
  return { ...page, examples, pagination: page.pagination && { ...page.pagination, limit, offset } };
}
