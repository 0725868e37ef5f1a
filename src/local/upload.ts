import { basename } from 'node:path';
import type { Report } from '../../api-models/typescript/axios/models';
import { readBytes, stem } from '../catalog/files';
import { BadRequestError } from '../client/errors';
import type { EvalGuard } from '../client/evalguard';
import { FormatError } from '../formats/error';
import { asText, asWhole, at } from '../formats/values';

/** A server's refusal of a file, told as the file's own fault. */
function asFormatError(file: string, { details, message }: BadRequestError): FormatError {
  const [line, column] = [asWhole(at(details, 'line')), asWhole(at(details, 'column'))];
  return new FormatError(asText(at(details, 'reason')) ?? message, {
    file,
    place: line && column ? { line, column } : undefined,
  });
}

/** Adds a result file to a throwaway store. Where nothing names its model, the file's name does. */
export async function addFile(eg: EvalGuard, file: string, model?: string): Promise<Report> {
  const content = readBytes(file);
  try {
    return await eg.reports.upload(content, { model }).catch((error: unknown) => {
      if (!(error instanceof BadRequestError && error.code === 'model_required')) throw error;
      return eg.reports.upload(content, { model: `local/${stem(basename(file))}` });
    });
  } catch (error) {
    throw error instanceof BadRequestError ? asFormatError(file, error) : error;
  }
}
