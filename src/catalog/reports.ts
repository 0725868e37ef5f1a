import { join, sep } from 'node:path';
import { readReports } from '../formats/convert';
import { type ParsedReport, REPORT_TYPES } from '../formats/read';
import { isToolOutputFolder, mustBeResult } from '../formats/registry';
import { groupBy } from '../shared/collections';
import { fileRanges, listFilesRecursively, readFileBytes } from './files';
import type { ProblemCollector } from './problem-collector';

/** A report, with the model id taken from its folder path. */
export interface CatalogReport {
  model: string;
  report: ParsedReport;
  /** The file that the report was read from. Samples files may be in the same folder. */
  file?: string;
}

/** Returns the model id in a path under `reports/`, if the path follows the `<namespace>/<name>/` layout. */
function modelFromPath([namespace, name = '', ...rest]: string[]): string | undefined {
  // In `<name>/<report type>/` a level is missing, and a tool's own output folder is not a model name.
  const isOtherLayout = rest.length === 1 && (REPORT_TYPES.includes(name) || isToolOutputFolder(name));
  return rest.length && !isOtherLayout ? `${namespace}/${name}` : undefined;
}

/** Whether `<namespace>/<name>/<report type>/<file>` must be a report, so that it is an error if it is not. */
const mustBeReport = ([, , type = '', name = '', ...deeper]: string[]) =>
  deeper.length === 0 && mustBeResult(type.toLowerCase(), name);

/** Reads a catalog's `reports/` folder, and warns about results that are not inside a model's folder. */
export function readCatalogReports(folder: string, findings: ProblemCollector): CatalogReport[] {
  return [...groupBy(listFilesRecursively(folder), modelFromPath)].flatMap(([model, paths]) => {
    const files = paths.map((parts) => {
      const file = join(folder, ...parts);
      return {
        name: file.replaceAll(sep, '/'),
        read: () => readFileBytes(file),
        ranges: () => fileRanges(file),
        found: !mustBeReport(parts),
      };
    });
    return [...readReports(files, { model, needsTableFolder: true })].flatMap(({ name, report, error }) => {
      const file = join(error?.file ?? name);
      if (model) {
        findings.files.add(file);
        if (report) return { model, report, file };
        findings.error(file, error.reason, error.place);
      } else if (report) {
        // Warn only about valid reports, because other tools also write files to folders called `reports`.
        const expectedFolder = join(
          folder,
          report.model ?? join('<namespace>', '<name>'),
          report.report_type,
        );
        findings.files.add(file);
        findings.warn(
          file,
          `This report was skipped because it is not in a model's folder. Move it to ${expectedFolder}${sep}.`,
        );
      }
      return [];
    });
  });
}
