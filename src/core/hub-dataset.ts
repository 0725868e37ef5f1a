/** Converts between task ids and the `dataset` of a Hugging Face `model-index`, in both directions. */

const REPOSITORY_AND_CONFIG = /^((?:[\w-]+\/)?[\w.-]+)(?::(.+))?$/;

const toRepositoryId = (task: string) => task.replace(/[^\w.-]/g, '_');

export function taskOfHubDataset(type: string, config: string | undefined): string {
  if (config === undefined || config === 'default') return type;
  return config !== type && toRepositoryId(config) === type ? config : `${type}:${config}`;
}

/** `type` must look like a repository id. If the task id does not start with one, all of it goes in `config`. */
export function hubDatasetOfTask(task: string): { type: string; config?: string } {
  const [, type, config] = REPOSITORY_AND_CONFIG.exec(task) ?? [];
  return type && taskOfHubDataset(type, config) === task
    ? { type, config }
    : { type: toRepositoryId(task), config: task };
}
