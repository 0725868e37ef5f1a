import { readFileBytes } from '../../catalog/files';
import { formatProblem } from '../../catalog/problem';
import { trajectoryWarnings, validateTrajectory } from '../../formats/trajectory/validate';
import { printable } from '../../render/terminal';
import { plural } from '../../shared/text';
import { ExitCode, print, printJson } from '../output/index';

export async function run(file: string, { json }: { json?: boolean }): Promise<void> {
  const content = readFileBytes(file);
  const source = { name: file, read: () => content };
  const errors = validateTrajectory(source).map((problem) => ({
    severity: 'error' as const,
    file,
    ...problem,
  }));
  const warnings = trajectoryWarnings(source).map((problem) => ({
    severity: 'warning' as const,
    file,
    ...problem,
  }));
  const problems = [...errors, ...warnings];
  if (errors.length) process.exitCode = ExitCode.Failure;
  if (json) return printJson({ valid: errors.length === 0, problems });
  for (const problem of problems) print(printable(formatProblem(problem)));
  const suffix = warnings.length ? `, with ${plural(warnings.length, 'warning')}` : '';
  print(errors.length ? `${plural(errors.length, 'error')}.` : `${printable(file)} is valid${suffix}.`);
}
