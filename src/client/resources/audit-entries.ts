import {
  AuditApiFactory,
  type AuditApiListAuditEntriesRequest,
} from '../../../api-models/typescript/axios/apis/audit-api.js';
import type { AuditEntry, AuditEntryList } from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import type { PagedList } from '../pagination.js';
import { Resource } from './resource.js';

/** The audit log, which requires the `admin` scope. */
export class AuditEntries extends Resource {
  readonly #api = this.transport.bind(AuditApiFactory);

  /** Lists the changes to records, newest first. */
  list(
    params: AuditApiListAuditEntriesRequest = {},
    options?: RequestOptions,
  ): PagedList<AuditEntry, AuditEntryList> {
    return this.byOffset(this.#api.listAuditEntries, (body) => body.entries, params, options);
  }
}
