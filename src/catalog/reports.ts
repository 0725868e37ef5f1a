import { join, sep } from 'node:path';
import { readReports } from '../formats/find';
import { type ParsedReport, REPORT_TYPES } from '../formats/read';
import { groupBy } from '../shared/collections';
import { filesUnder, readBytes } from './files';
import type { Findings } from './findings';

/** A report, with the model that its folder names. */
export interface CatalogReport {
  model: string;
  report: ParsedReport;
  /** The file that it was read from, beside which its samples may lie. */
  file?: string;
}

/** The model that a path under `reports/` names, if it names one. */
function modelAt([namespace, name = '', ...rest]: string[]): string | undefined {
  // `<name>/lm-eval/` lacks a level, and `<anything>/<namespace>__<name>/` is lm-eval's own layout.
  const isOtherLayout = rest.length === 1 && (REPORT_TYPES.includes(name) || name.includes('__'));
  return rest.length && !isOtherLayout ? `${namespace}/${name}` : undefined;
}

/** These formats write no JSON but results and samples, so nothing else in their folder is passed over. */
const mustBeReport = (parts: string[]) =>
  /^(lm-eval|evalguard)\/(?!samples_)[^/]*\.json(\.gz)?$/i.test(parts.slice(2).join('/'));

/** Reads a catalog's `reports/` folder, and warns of results that stand where no model is named. */
export function readCatalogReports(folder: string, findings: Findings): CatalogReport[] {
  return [...groupBy(filesUnder(folder), modelAt)].flatMap(([model, paths]) => {
    const files = paths.map((parts) => {
      const file = join(folder, ...parts);
      return { name: file.replaceAll(sep, '/'), read: () => readBytes(file), found: !mustBeReport(parts) };
    });
    return [...readReports(files)].flatMap(({ name, report, error }) => {
      const file = join(error?.file ?? name);
      if (model) {
        findings.files.add(file);
        if (report) return { model, report, file };
        findings.error(file, error.reason, error.place);
      } else if (report) {
        // Only a report is worth a warning, since other tools keep their files in a folder of this name.
        const home = join(folder, report.model ?? join('<namespace>', '<name>'), report.report_type);
        findings.files.add(file);
        findings.warn(file, `It is not read, since its folder names no model. Move it to ${home}${sep}.`);
      }
      return [];
    });
  });
}
