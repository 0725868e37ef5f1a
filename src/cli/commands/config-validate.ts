import { formatProblem, isError } from '../../catalog/problem';
import { type ValidationScope, validateCatalog } from '../../catalog/validate';
import { printable } from '../../render/terminal';
import { plural } from '../../shared/text';
import { delayOptimisation } from '../optimiser';
import { ExitCode, print, printJson } from '../output/index';

interface ValidateOptions extends ValidationScope {
  root: string;
  strict?: boolean;
  json?: boolean;
}

export function run({ root, strict, json, ...scope }: ValidateOptions): void {
  delayOptimisation();
  const { problems, files } = validateCatalog(root, scope);
  const errors = problems.filter(isError).length;
  const valid = (strict ? problems.length : errors) === 0;
  process.exitCode = valid ? ExitCode.Success : ExitCode.Failure;
  if (json) {
    printJson({ valid, problems });
    return;
  }
  for (const problem of problems) print(printable(formatProblem(problem)));
  const counts = `${plural(errors, 'error')}, ${plural(problems.length - errors, 'warning')}`;
  print(`Checked ${plural(files, 'file')}: ${problems.length ? counts : 'no problems'}.`);
}
