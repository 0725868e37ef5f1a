import { withFileName } from '../../../parsing/error';
import type { Converter, OpenFile } from '../../converter';
import type { TextReader } from '../../format';
import { type ParsedReport, readDocument } from '../../read';
import { SlicePicker } from '../../slices';
import { type LogAttempt, readAttempt } from './attempts';
import { listLabelKeys, readExamples } from './examples';
import { headerOf, withCounts } from './index';
import { hasEvalExtension, type LogFile, openLargeLog } from './log-file';
import { createTextReader } from './text';

function readLog(log: LogFile): ParsedReport {
  const header = headerOf(log.header);
  const labelKeys = listLabelKeys(header);
  const attempts: LogAttempt[] = [];
  const picker = new SlicePicker();
  log.visitSamples((summary) => attempts.push(readAttempt(summary, labelKeys, picker)));
  const { samples, counts } = readExamples(header, { attempts, picker, reductions: log.readReductions() });
  return { ...readDocument({ content: JSON.stringify(withCounts(header, counts)) }), samples };
}

/** Opens the log again, because the index of a large archive is too large to keep. */
const lazyText = (file: OpenFile) => (): TextReader => {
  const read = withFileName(file.name, () =>
    createTextReader((visit) => openLargeLog(file)?.visitSamples(visit)),
  );
  return (sample) => withFileName(file.name, () => read(sample));
};

/** Inspect's `.eval` logs and large JSON logs. The source is the log's header, as for any JSON log. */
export const inspectLog: Converter = {
  type: 'inspect',
  convert(file) {
    const log = openLargeLog(file);
    if (log) return [{ ...readLog(log), openText: lazyText(file) }];
    // In a folder, a failed download under this name must be an error, and not a skipped file.
    return hasEvalExtension(file.name)
      ? [readDocument({ name: file.name, content: file.content() })]
      : undefined;
  },
};
