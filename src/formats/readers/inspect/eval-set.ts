/** An eval set keeps the logs of failed attempts next to their retries, and lists every log again in a manifest. */
import { groupBy } from '../../../shared/collections';
import { listFirst, plural } from '../../../shared/text';
import type { FileGroup, LazyFile } from '../../format';

const MANIFESTS = ['eval-set.json', 'logs.json'];
/** `<time>_<task>_<task id>`. A retry keeps the task id. */
const LOG_NAME = /^(\d{4}-\d\d-\d\dT[\d+-]+)_.+_([A-Za-z\d]{22})\.(?:eval|json)(?:\.gz)?$/;

const baseName = ({ name }: LazyFile) => name.slice(name.lastIndexOf('/') + 1);
const folderOf = ({ name }: LazyFile) => name.slice(0, name.lastIndexOf('/') + 1);
const isManifest = (file: LazyFile) => MANIFESTS.includes(baseName(file));

function claimFolder(files: readonly LazyFile[]): FileGroup[] {
  const manifests = files.filter(isManifest);
  const logs = files.flatMap((file) => {
    const [, time, taskId] = LOG_NAME.exec(baseName(file)) ?? [];
    return time && taskId ? { file, time, taskId } : [];
  });
  if (!manifests.length || !logs.length) return [];
  const retried = [...groupBy(logs, ({ taskId }) => taskId).values()].flatMap((attempts) =>
    attempts.filter(({ time }) => attempts.some((other) => other.time > time)).map(({ file }) => file),
  );
  const names = listFirst(retried.map(baseName), 5);
  const notice = retried.length
    ? `Skipped ${plural(retried.length, 'Inspect log')} that a retry replaced: ${names}.`
    : undefined;
  return [{ files: [...manifests, ...retried], notice, runs: () => [] }];
}

/** Claims the files of eval-set folders that must not be read, because other logs hold their runs. */
export function claimEvalSets(files: readonly LazyFile[]): FileGroup[] {
  const found = files.filter((file) => file.found);
  return found.some(isManifest) ? [...groupBy(found, folderOf).values()].flatMap(claimFolder) : [];
}
