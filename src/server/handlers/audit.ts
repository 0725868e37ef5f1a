import { invalidInput } from '../../shared/errors';
import { pagination } from '../../shared/paging';
import { listAuditEntries } from '../../store/audit';
import { type Handlers, ok } from './handler';

/** Stored times are compared as text, so a bound must have their form: UTC, with a year of four digits. */
function toUtc(name: string, time: string | undefined): string | undefined {
  if (time === undefined) return undefined;
  const utc: string | null = new Date(time).toJSON();
  if (utc && /^\d{4}-/.test(utc)) return utc;
  throw invalidInput('parameters', [
    { path: [name], message: 'must be a time such as 2026-12-21T09:00:00Z.' },
  ]);
}

export const auditHandlers = {
  async listAuditEntries({ db, params }) {
    const filters = { ...params, since: toUtc('since', params.since), until: toUtc('until', params.until) };
    const page = await listAuditEntries(db, filters, params);
    return ok({ entries: page.items, pagination: pagination(page, params) });
  },
} satisfies Partial<Handlers>;
