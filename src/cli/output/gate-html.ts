import type { Gate } from '../../../api-models/typescript/axios/models';
import type { ExamplePreview } from '../../render/example-rows';
import { gateView } from '../../render/html/decisions';
import { withPreviews } from '../../render/html/examples';
import { htmlDocument } from '../../render/html/parts';

/** Apart from the command, so that the other formats do not load the pages' code. */
export const gateHtml = (gate: Gate, previews: ExamplePreview[]) =>
  htmlDocument(withPreviews(gateView(gate), previews));
