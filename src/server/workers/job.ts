import type { Database } from '../../store/db/tables';
import type { AuthSettings } from '../auth/settings';
import { type ExecuteOptions, executeOperation, type OperationJob } from '../http/execute';
import type { Reply } from '../http/reply';
import type { PageJob } from '../pages/pages';

/** An authorised request as plain data, which any thread can answer. */
export type Job = OperationJob | PageJob;

export const runJob = async (
  job: Job,
  db: Database,
  auth: AuthSettings,
  options?: ExecuteOptions,
): Promise<Reply> =>
  'page' in job
    ? (await import('../pages/pages')).renderPage(job, db)
    : executeOperation(job, db, auth, options);
