import type { ModelCard } from '../../../api-models/typescript/axios/models';
import { describeHiddenRuns } from '../../core/hidden-runs';
import { cardHuggingFace } from '../../render/card-hf';
import { cardMarkdown } from '../../render/card-markdown';
import { cardText } from '../../render/card-text';
import { getModelCard } from '../../service/card';
import { resolveSubject } from '../../service/subject';
import { readSubjectArgument } from '../inputs/arguments';
import { withSubjects } from '../inputs/subject';
import type { FileOptions, SourceOptions } from '../options';
import { paint, print, printJson, printToStderr, warn } from '../output/index';
import { warnAboutUnmatchedFilters } from '../output/unmatched';

const RENDERERS = {
  text: (card: ModelCard) => cardText(card, paint),
  markdown: cardMarkdown,
  hf: cardHuggingFace,
  // Loaded on demand, because its Markdown parser is large.
  html: async (card: ModelCard) => (await import('../output/card-html')).cardHtml(card),
};

interface CardOptions extends SourceOptions, FileOptions {
  policy?: string;
  tasks?: string[];
  metrics?: string[];
  format: 'json' | keyof typeof RENDERERS;
}

const resultsOf = ({ tasks }: ModelCard) =>
  Object.entries(tasks).flatMap(([task, { metrics }]) =>
    metrics.map(({ metric }) => ({ task, metric: metric.id })),
  );

export async function run(args: string[], options: CardOptions): Promise<void> {
  const { tasks, metrics, format } = options;
  const argument = await readSubjectArgument(args, options);
  const card = await withSubjects(
    { candidate: argument },
    options,
    async ({ candidate, policy_id, server }) => {
      const { source, subject } = candidate;
      const load = (query: { policy_id?: string; tasks?: string[]; metrics?: string[] }) =>
        server && subject.model !== undefined
          ? server.modelCards.get(subject.model, query)
          : getModelCard(source, subject, query);
      const selected = await load({ policy_id, tasks, metrics });
      await warnAboutUnmatchedFilters(options, resultsOf(selected), () => load({}).then(resultsOf));
      if (argument.files) {
        const { reports = [] } = await resolveSubject(source, subject);
        for (const warning of describeHiddenRuns(reports)) warn(warning);
      }
      return selected;
    },
  );
  if (format === 'json') return printJson(card);
  print((await RENDERERS[format](card)).trimEnd());
  if (card.policy_id === undefined) {
    printToStderr(
      '\nNo policy was applied to these scores. Try --policy starter, or run `evalguard init` to create a policy that you can edit.',
    );
  }
}
