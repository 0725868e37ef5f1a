import type { ModelCard } from '../../../api-models/typescript/axios/models';
import { cardHuggingFace } from '../../render/card-hf';
import { cardMarkdown } from '../../render/card-markdown';
import { cardText } from '../../render/card-text';
import { htmlDocument } from '../../render/html/parts';
import type { SourceOptions } from '../options';
import { paint, print, printJson, tell } from '../output';
import { subjectOf, withSubject } from '../subject';
import { warnOfUnmatched } from '../unmatched';

const WRITERS = {
  text: (card: ModelCard) => cardText(card, paint),
  markdown: cardMarkdown,
  hf: cardHuggingFace,
  // Loaded on demand, for the sake of its Markdown parser.
  html: async (card: ModelCard) => htmlDocument((await import('../../render/html/card')).cardView(card)),
};

interface CardOptions extends SourceOptions {
  policy?: string;
  tasks?: string[];
  metrics?: string[];
  model?: string;
  format: 'json' | keyof typeof WRITERS;
}

const resultsOf = ({ tasks }: ModelCard) =>
  Object.entries(tasks).flatMap(([task, { metrics }]) =>
    metrics.map(({ metric }) => ({ task, metric: metric.id })),
  );

export async function run(args: string[], options: CardOptions): Promise<void> {
  const { tasks, metrics, format } = options;
  const card = await withSubject(
    await subjectOf(args, options.model),
    options,
    async ({ eg, model, policy_id }) => {
      const selected = await eg.modelCards.get(model, { policy_id, tasks, metrics });
      await warnOfUnmatched(options, resultsOf(selected), () => eg.modelCards.get(model).then(resultsOf));
      return selected;
    },
  );
  if (format === 'json') return printJson(card);
  print((await WRITERS[format](card)).trimEnd());
  if (card.policy_id === undefined) {
    tell(
      '\nNo policy judged these scores. Try --policy starter, or run `evalguard init` for a policy of your own to edit.',
    );
  }
}
