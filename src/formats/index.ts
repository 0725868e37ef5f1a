/**
 * Readers that convert result files to normalised reports. They do no I/O.
 * @module evalguard-sdk/formats
 */
export { type FilePosition, FormatError } from '../parsing/error';
export { readReport, readReports } from './convert';
export type { ReadOutcome } from './find';
export type { ByteRanges, LazyFile, LazyTrajectory, Reading, ReadOptions } from './format';
export { type NamedFile, type ParsedReport, REPORT_TYPES } from './read';
export { toTrajectory } from './trajectory/convert';
export { readTrajectory } from './trajectory/read';
