import type { ModelCard } from '../../../api-models/typescript/axios/models';
import type { Selection } from '../../core/selection';
import { quote } from '../../core/text';
import { cardHuggingFace } from '../../render/card-hf';
import { cardMarkdown } from '../../render/card-markdown';
import { cardText } from '../../render/card-text';
import { htmlDocument } from '../../render/html/parts';
import { suggest } from '../../store/errors';
import type { SourceOptions } from '../options';
import { paint, print, printJson, tell, warn } from '../output';
import { subjectOf, withSubject } from '../subject';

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

/** A message for each selected id that the card has no result for. */
function unmatched(card: ModelCard, { tasks = [], metrics = [] }: Selection): string[] {
  const missing = (what: string, asked: readonly string[], known: string[]) =>
    asked
      .filter((id) => !known.includes(id))
      .map((id) => `No result has the ${what} ${quote(id)}.${suggest(id, known)}`);
  const measured = Object.values(card.tasks).flatMap((task) => task.metrics.map(({ metric }) => metric.id));
  return [...missing('task', tasks, Object.keys(card.tasks)), ...missing('metric', metrics, measured)];
}

export async function run(args: string[], options: CardOptions): Promise<void> {
  const { tasks, metrics, format } = options;
  const card = await withSubject(
    await subjectOf(args, options.model),
    options,
    async ({ eg, model, policy_id }) => {
      const selected = await eg.modelCards.get(model, { policy_id, tasks, metrics });
      // Only the whole card tells a typo from two filters that exclude each other.
      if (unmatched(selected, options).length)
        for (const message of unmatched(await eg.modelCards.get(model), options)) warn(message);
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
