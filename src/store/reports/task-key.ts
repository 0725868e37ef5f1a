import { shortHash } from '../../shared/ids';

/** A task's name can be a whole instruction, which is too long for an index key. */
export const taskKey = (name: string) =>
  name.length > 200 ? `${[...name].slice(0, 160).join('')}… ${shortHash(name)}` : name;
