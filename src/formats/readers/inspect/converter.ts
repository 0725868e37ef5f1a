import type { Converter } from '../../converter';
import { type ParsedReport, readDocument } from '../../read';
import { type LogAttempt, readAttempt } from './attempts';
import { listLabelKeys, readExamples } from './examples';
import { headerOf, withCounts } from './index';
import { hasEvalExtension, type LogFile, openLargeLog } from './log-file';

function readLog(log: LogFile): ParsedReport {
  const header = headerOf(log.header);
  const labelKeys = listLabelKeys(header);
  const attempts: LogAttempt[] = [];
  log.visitSamples((summary) => attempts.push(readAttempt(summary, labelKeys)));
  const { samples, counts } = readExamples(header, { attempts, reductions: log.readReductions() });
  return { ...readDocument({ content: JSON.stringify(withCounts(header, counts)) }), samples };
}

/** Inspect's `.eval` logs and large JSON logs. The source is the log's header, as for any JSON log. */
export const inspectLog: Converter = {
  type: 'inspect',
  convert(file) {
    const log = openLargeLog(file);
    if (log) return [readLog(log)];
    // In a folder, a failed download under this name must be an error, and not a skipped file.
    return hasEvalExtension(file.name)
      ? [readDocument({ name: file.name, content: file.content() })]
      : undefined;
  },
};
