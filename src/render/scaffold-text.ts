import { plural } from '../shared/text';
import { printable } from './terminal';

/** The files that a command wrote, and a count of those that it found in place. */
export const scaffoldText = (root: string, { written, kept }: { written: string[]; kept: string[] }) =>
  [...written, `Wrote ${plural(written.length, 'file')} in ${root}; ${kept.length} already there.`]
    .map(printable)
    .join('\n');
