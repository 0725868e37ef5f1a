import { groupBy } from '../../../shared/collections';
import type { LazyFile } from '../../format';
import { pathSegments } from '../agents/paths';
import { peekText } from '../agents/read-errors';

export interface TrialFolder {
  name: string;
  /** Keyed by lower-case path within the folder. */
  files: Map<string, LazyFile>;
  /** True if only its outputs show that it is a trial. Release 0.1.0 did not find such folders. */
  isInferred?: boolean;
}

export interface JobFolder {
  /** The job-level files, keyed by lower-case name. */
  jobFiles: Map<string, LazyFile>;
  trials: TrialFolder[];
}

export const RESULT_FILE = 'result.json';
const JOB_FILES = [RESULT_FILE, 'config.json', 'lock.json', 'job.log'];
export const EXCEPTION_FILE = 'exception.txt';
const TRIAL_OUTPUTS = [
  EXCEPTION_FILE,
  'trial.log',
  'verifier/reward.json',
  'verifier/reward.txt',
  'agent/trajectory.json',
];
const TRIAL_FOLDER = /__[A-Za-z0-9]{7}$/;

const parentFolder = (folder: string) => folder.slice(0, Math.max(0, folder.lastIndexOf('/')));
const lastSegment = (folder: string) => folder.slice(folder.lastIndexOf('/') + 1);

/** Checks the content, because other harnesses also write a file called result.json. */
function detectResultKind(result: LazyFile | undefined): 'trial' | 'job' | undefined {
  const text = peekText(result);
  if (/"n_total_trials"\s*:/.test(text)) return 'job';
  return /"trial_name"\s*:/.test(text) && /"(?:agent_info|trial_uri)"\s*:/.test(text) ? 'trial' : undefined;
}

/** Finds the jobs in a list of files. Trial folders without job files are also grouped into a job. */
export function findJobs(files: readonly LazyFile[]): JobFolder[] {
  if (!files.some(({ name }) => /(?:^|\/)(?:result\.json|trial\.log)$/i.test(name))) return [];
  const folders = new Map<string, Map<string, LazyFile>>();
  for (const file of files) {
    const parts = pathSegments(file);
    for (let depth = 1; depth < parts.length; depth += 1) {
      const folder = parts.slice(0, depth).join('/');
      const within = parts.slice(depth).join('/').toLowerCase();
      folders.set(folder, (folders.get(folder) ?? new Map<string, LazyFile>()).set(within, file));
    }
  }

  // Parents are visited first, so files that an agent wrote inside a trial are never mistaken for results.
  const [jobs, trials, inTrials] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const [folder, inside] of folders) {
    const parent = parentFolder(folder);
    if (inTrials.has(parent)) {
      inTrials.add(folder);
      continue;
    }
    const kind = detectResultKind(inside.get(RESULT_FILE));
    const hasTrialFiles = inside.has('trial.log') && (inside.has('config.json') || inside.has(RESULT_FILE));
    if (kind === 'job') jobs.add(folder);
    else if (kind === 'trial' || hasTrialFiles || (jobs.has(parent) && TRIAL_FOLDER.test(folder))) {
      trials.add(folder);
      inTrials.add(folder);
    }
  }

  const parents = new Set([...trials].map(parentFolder));
  const isTrial = ([folder, inside]: [string, Map<string, LazyFile>]) =>
    trials.has(folder) ||
    (parents.has(parentFolder(folder)) &&
      !jobs.has(folder) &&
      !parents.has(folder) &&
      (TRIAL_FOLDER.test(folder) || (jobs.has(parentFolder(folder)) && inside.has(RESULT_FILE))));
  const inferred = groupBy(
    [...folders].filter((entry) => {
      const [folder, inside] = entry;
      if (isTrial(entry) || jobs.has(folder) || parents.has(folder)) return false;
      const isNamedLikeTrial = lastSegment(folder).includes('__');
      return (
        (isNamedLikeTrial || jobs.has(parentFolder(folder))) && TRIAL_OUTPUTS.some((name) => inside.has(name))
      );
    }),
    ([folder]) => parentFolder(folder),
  );
  const toTrial = ([folder, files]: [string, Map<string, LazyFile>]) => ({
    name: lastSegment(folder),
    files,
  });
  return [...groupBy([...folders].filter(isTrial), ([folder]) => parentFolder(folder))].map(
    ([job, members]) => {
      const jobFiles = [...(folders.get(job) ?? [])].filter(([name]) => JOB_FILES.includes(name));
      const isJob = jobs.has(job) || members.every(([folder]) => TRIAL_FOLDER.test(folder));
      return {
        jobFiles: new Map(isJob ? jobFiles : []),
        trials: [
          ...members.map(toTrial),
          ...(inferred.get(job) ?? []).map((entry) => ({ ...toTrial(entry), isInferred: true })),
        ],
      };
    },
  );
}
