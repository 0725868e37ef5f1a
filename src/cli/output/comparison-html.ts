import type { Comparison } from '../../../api-models/typescript/axios/models';
import type { ExamplePreview } from '../../render/example-rows';
import { comparisonView } from '../../render/html/decisions';
import { withPreviews } from '../../render/html/examples';
import { htmlDocument } from '../../render/html/parts';

/** Apart from the command, so that the other formats do not load the pages' code. */
export const comparisonHtml = (comparison: Comparison, previews: ExamplePreview[]) =>
  htmlDocument(withPreviews(comparisonView(comparison), previews));
