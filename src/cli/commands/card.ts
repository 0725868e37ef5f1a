import { cardText } from '../../render/card-text';
import type { SourceOptions } from '../options';
import { paint, print, printJson, tell } from '../output';
import { withConnection } from '../source';
import { loadSubject, subjectOf } from '../subject';

interface CardOptions extends SourceOptions {
  policy?: string;
  tasks?: string[];
  metrics?: string[];
  model?: string;
  format: string;
}

export async function run(args: string[], options: CardOptions): Promise<void> {
  const { policy: policy_id, tasks, metrics } = options;
  const subject = subjectOf(args, options.model);
  const card = await withConnection(options, { scratch: Boolean(subject.files) }, async (eg) =>
    eg.modelCards.get(await loadSubject(eg, subject), { policy_id, tasks, metrics }),
  );
  if (options.format === 'json') return printJson(card);
  print(cardText(card, paint));
  if (card.policy_id === undefined) {
    tell(
      '\nNo policy judged these scores. Write one as config/policies/default.yaml in a catalog folder and pass -r FOLDER, or choose one with --policy ID.',
    );
  }
}
