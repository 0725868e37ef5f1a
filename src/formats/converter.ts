import { FormatError } from '../parsing/error';
import { shortHash } from '../shared/ids';
import { quote } from '../shared/text';
import type { ByteRanges, Reading, ReadOptions } from './format';
import { type ParsedReport, readDocument } from './read';

/** A file that is offered to each converter in turn. Its content is read and parsed at most once. */
export interface OpenFile {
  /** Empty for an upload, so a converter must also recognise its format by content. */
  name: string;
  /** True if the file was found by scanning a folder. */
  found: boolean;
  /** The whole file. Throws `FormatError` above 64 MiB. */
  content(): Uint8Array | string;
  ranges(): ByteRanges;
  /** The first 4 KiB as text, decompressed and without a BOM. */
  head(): string;
  /** The file as one JSON or YAML document, or `undefined` if it is not one. Secrets are not masked. */
  document(): unknown;
}

/**
 * Reads a format whose files are not stored as they are, because they are not one JSON document, or hold several
 * reports or private text.
 */
export interface Converter {
  /** The `report_type` of its reports. */
  type: string;
  /** Returns the file's reports, or `undefined` for a file of another format. Throws only `FormatError`. */
  convert(file: OpenFile, options: ReadOptions): ParsedReport[] | undefined;
}

/**
 * Makes a report whose `source` is in EvalGuard's own format. The source holds a hash of the scores, so two runs
 * with equal means get different ids.
 */
export function toConvertedReport(
  report_type: string,
  { model, samples, openText, trajectories, metadata, ...reading }: Reading,
): ParsedReport {
  const scores = samples?.map((sample) => (sample.slices ? { ...sample, slices: undefined } : sample));
  const samples_hash = scores?.length ? shortHash(JSON.stringify(scores)) : undefined;
  const document = {
    ...reading,
    report_type,
    model_name: model,
    metadata: samples_hash ? { ...metadata, samples_hash } : metadata,
  };
  return { ...readDocument({ content: JSON.stringify(document) }), samples, openText, trajectories };
}

/** Keeps the reports of `model` from a file with several models. One model's reports are kept, to be renamed. */
export function selectModel(reports: ParsedReport[], model: string | undefined): ParsedReport[] {
  const models = [...new Set(reports.map((report) => report.model))];
  if (model === undefined || models.length < 2) return reports;
  const wanted = model.toLowerCase();
  const matching = (isMatch: (name: string) => boolean) =>
    models.filter((name) => name !== undefined && isMatch(name.toLowerCase()));
  const exact = matching((name) => name === wanted);
  const [selected, ...others] = exact.length
    ? exact
    : matching((name) => wanted.endsWith(`/${name}`) || name.endsWith(`/${wanted}`));
  if (selected !== undefined && !others.length) return reports.filter((report) => report.model === selected);
  throw new FormatError(
    `The file has results of several models, and ${quote(model)} does not select one. Choose from ${quote(models.join(', '))}.`,
  );
}
