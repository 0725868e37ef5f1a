import { readFileBytes } from '../../catalog/files';
import { formatProblem } from '../../catalog/problem';
import { validateTrajectory } from '../../formats/trajectory/validate';
import { printable } from '../../render/terminal';
import { plural } from '../../shared/text';
import { ExitCode, print, printJson } from '../output/index';

export async function run(file: string, { json }: { json?: boolean }): Promise<void> {
  const found = validateTrajectory({ name: file, read: () => readFileBytes(file) });
  const problems = found.map((problem) => ({ severity: 'error' as const, file, ...problem }));
  if (problems.length) process.exitCode = ExitCode.Failure;
  if (json) return printJson({ valid: problems.length === 0, problems });
  for (const problem of problems) print(printable(formatProblem(problem)));
  print(problems.length ? `${plural(problems.length, 'error')}.` : `${printable(file)} is valid.`);
}
