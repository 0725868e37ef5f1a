/**
 * Readers that convert result files to normalised reports. They do no I/O.
 * @module evalguard-sdk/formats
 */
export { type FilePosition, FormatError } from '../parsing/error';
export { type LazyFile, type ReadOutcome, readReports } from './find';
export type { LazyTrajectory, Reading } from './format';
export { type NamedFile, type ParsedReport, REPORT_TYPES, readReport } from './read';
export { toTrajectory } from './trajectory/convert';
export { readTrajectory } from './trajectory/read';
