import { plural } from '../shared/text';
import { printable } from './terminal';

/** Lists the files that a command wrote, and counts those that already existed. */
export const scaffoldText = (root: string, { written, kept }: { written: string[]; kept: string[] }) =>
  [...written, `Wrote ${plural(written.length, 'file')} in ${root}; ${kept.length} already existed.`]
    .map(printable)
    .join('\n');
