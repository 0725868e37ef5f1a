import { readReports } from '../../../src/formats';

export const jsonLines = (records) => records.map((record) => JSON.stringify(record)).join('\n');

/** The reports of one file. Anything but text or bytes is read as JSON. */
export function readAll(content, { name = 'run', ...options } = {}) {
  const isRaw = typeof content === 'string' || content instanceof Uint8Array;
  const read = () => (isRaw ? content : JSON.stringify(content));
  return [...readReports([{ name, read }], options)].map(({ report, error }) => {
    if (error) throw error;
    return report;
  });
}

export const resultOf = (report, wanted) => report.results.find(({ metric }) => metric === wanted);

export const samplesOf = (report, wanted) => report.samples.filter(({ metric }) => metric === wanted);
