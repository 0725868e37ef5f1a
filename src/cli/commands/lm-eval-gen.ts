import { join, relative, sep } from 'node:path';
import type { ModelInfo, ReportResult } from '../../../api-models/typescript/axios/models';
import * as schemas from '../../../api-models/typescript/validators/all-errors.js';
import { isFolder } from '../../catalog/files';
import { resultFiles } from '../../catalog/result-files';
import { definitionFiles, scaffold } from '../../catalog/scaffold';
import { impliedDrafts } from '../../catalog/scaffold-reports';
import { modelNamed, namesOf } from '../../core/model-name';
import { readReports } from '../../formats/convert';
import { scaffoldText } from '../../render/scaffold-text';
import { quote } from '../../shared/text';
import { CommandError } from '../errors';
import { print, printInputError, printJson, warn } from '../output/index';

interface GenOptions {
  file?: string;
  folder?: string;
  root: string;
  json?: boolean;
}

/** Under a catalog's `reports/`, the folder names the model, regardless of the file's content. */
function modelOfFolder(reports: string, file: string): string | undefined {
  const parts = relative(reports, file).split(sep);
  return parts.length > 2 && parts[0] !== '..' ? parts.slice(0, 2).join('/') : undefined;
}

export async function run({ file, folder, root, json }: GenOptions): Promise<void> {
  const reports = join(root, 'reports');
  const source = file ?? folder ?? reports;
  if (file === undefined && !isFolder(source)) {
    throw new CommandError(
      `There is no folder ${quote(source)}. Pass the results with -f FILE or -d FOLDER.`,
    );
  }
  const defined = definitionFiles(root);
  const knownNames = new Set(
    defined.flatMap(({ kind, record }) =>
      kind === 'model' && schemas.ModelInfo(record) ? namesOf(record) : [],
    ),
  );

  const results: ReportResult[][] = [];
  const models: ModelInfo[] = [];
  for (const { name, report, error } of readReports(resultFiles([source]), {
    needsTableFolder: source === reports,
  })) {
    if (error) {
      printInputError(error.message);
      continue;
    }
    results.push(report.results);
    const named = modelOfFolder(reports, name) ?? report.model ?? '';
    if (knownNames.has(named.toLowerCase())) continue;
    const { model } = modelNamed(named);
    if (model) models.push(model);
    else warn(`${name}: The file does not name a model, so no model file was written for it.`);
  }
  if (!results.length)
    throw new CommandError(`No report could be read from ${quote(source)}, so nothing was written.`);

  const drafts = impliedDrafts(results.flat(), models);
  const outcome = scaffold(root, drafts);
  for (const { kind, id, warning } of drafts) {
    if (warning && !defined.some((other) => other.kind === kind && other.id === id)) warn(warning);
  }
  if (json) return printJson(outcome);
  print(scaffoldText(root, outcome));
}
