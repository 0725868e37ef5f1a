import type { Links } from '../../render/html/links';
import type { Source } from '../../service/source';
import type { Database } from '../../store/db/tables';

/** What a page is built from: the data, and the parameters in its URL. */
export interface PageContext {
  db: Database;
  source: Source;
  links: Links;
  /** A query parameter, trimmed. It is empty when absent. */
  query(name: string): string;
  policy_id: string | undefined;
  model: string;
  id: string;
  offset: number;
}
