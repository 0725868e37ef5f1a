import { groupBy } from '../../../shared/collections';
import { peek } from '../../agents/unread';
import type { LazyFile } from '../../format';

export interface TrialFolder {
  name: string;
  /** By their paths within the folder, in lower case. */
  files: Map<string, LazyFile>;
}

export interface JobFolder {
  /** The job's own files, by their names in lower case. */
  own: Map<string, LazyFile>;
  trials: TrialFolder[];
}

export const RESULT = 'result.json';
const JOB_FILES = [RESULT, 'config.json', 'lock.json', 'job.log'];
const TRIAL_FOLDER = /__[A-Za-z0-9]{7}$/;

/** A path's parts. The current folder has a name too, so that every folder has a parent. */
export const partsOf = ({ name }: LazyFile) => [
  name.startsWith('/') ? '/' : '.',
  ...name.split('/').filter((part) => part && part !== '.'),
];

const parentOf = (folder: string) => folder.slice(0, Math.max(0, folder.lastIndexOf('/')));
const lastOf = (folder: string) => folder.slice(folder.lastIndexOf('/') + 1);

/** Any harness may call its output result.json, so the path alone cannot tell whose it is. */
function kindOf(result: LazyFile | undefined): 'trial' | 'job' | undefined {
  const text = peek(result);
  if (/"n_total_trials"\s*:/.test(text)) return 'job';
  return /"trial_name"\s*:/.test(text) && /"(?:agent_info|trial_uri)"\s*:/.test(text) ? 'trial' : undefined;
}

/** The jobs among some files. Trials that were given without their job make one too. */
export function findJobs(files: readonly LazyFile[]): JobFolder[] {
  if (!files.some(({ name }) => /(?:^|\/)(?:result\.json|trial\.log)$/i.test(name))) return [];
  const folders = new Map<string, Map<string, LazyFile>>();
  for (const file of files) {
    const parts = partsOf(file);
    for (let depth = 1; depth < parts.length; depth += 1) {
      const folder = parts.slice(0, depth).join('/');
      const within = parts.slice(depth).join('/').toLowerCase();
      folders.set(folder, (folders.get(folder) ?? new Map<string, LazyFile>()).set(within, file));
    }
  }

  // Parents come first, so what an agent left inside a trial is never taken for a result.
  const [jobs, trials, inTrials] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const [folder, inside] of folders) {
    const parent = parentOf(folder);
    if (inTrials.has(parent)) {
      inTrials.add(folder);
      continue;
    }
    const kind = kindOf(inside.get(RESULT));
    const hasTrialFiles = inside.has('trial.log') && (inside.has('config.json') || inside.has(RESULT));
    if (kind === 'job') jobs.add(folder);
    else if (kind === 'trial' || hasTrialFiles || (jobs.has(parent) && TRIAL_FOLDER.test(folder))) {
      trials.add(folder);
      inTrials.add(folder);
    }
  }

  const parents = new Set([...trials].map(parentOf));
  const isTrial = ([folder, inside]: [string, Map<string, LazyFile>]) =>
    trials.has(folder) ||
    (parents.has(parentOf(folder)) &&
      !jobs.has(folder) &&
      !parents.has(folder) &&
      (TRIAL_FOLDER.test(folder) || (jobs.has(parentOf(folder)) && inside.has(RESULT))));
  return [...groupBy([...folders].filter(isTrial), ([folder]) => parentOf(folder))].map(([job, members]) => {
    const own = [...(folders.get(job) ?? [])].filter(([name]) => JOB_FILES.includes(name));
    const isJob = jobs.has(job) || members.every(([folder]) => TRIAL_FOLDER.test(folder));
    return {
      own: new Map(isJob ? own : []),
      trials: members.map(([folder, inside]) => ({ name: lastOf(folder), files: inside })),
    };
  });
}
