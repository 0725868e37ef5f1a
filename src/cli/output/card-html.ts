import type { ModelCard } from '../../../api-models/typescript/axios/models';
import { cardView } from '../../render/html/card';
import { htmlDocument } from '../../render/html/parts';

/** Apart from the command, so that the other formats do not load the pages' code. */
export const cardHtml = (card: ModelCard) => htmlDocument(cardView(card));
