import { join } from 'node:path';
import { expect, it } from 'vitest';
import { run } from '../support/cli';
import { tempFolder } from '../support/paths';

const validate = (cwd, ...args) => run(['config', 'validate', ...args], { cwd });

it('fails on a warning only with --strict', async () => {
  const root = tempFolder({ 'config/tasks/a.yaml': 'name: B\nid: b' });
  expect(await validate(root)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('a.yaml:2:1: warning'),
  });
  const { code, stdout } = await validate(root, '--strict', '--json');
  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    valid: false,
    problems: [
      {
        severity: 'warning',
        file: join('config/tasks/a.yaml'),
        line: 2,
        column: 1,
        message: expect.any(String),
      },
    ],
  });
});

it('fails on an error, in the words that serve uses', async () => {
  const cwd = tempFolder({ 'config/tasks/a.yaml': 'id: a' });
  const line = `${join('config/tasks/a.yaml')}:1:1: error: The file needs "name".\n`;
  expect(await validate(cwd)).toMatchObject({
    code: 1,
    stdout: `${line}Checked 1 file: 1 error, 0 warnings.\n`,
  });
  expect(await run(['serve'], { cwd })).toMatchObject({ code: 1, stderr: expect.stringContaining(line) });
});

it('does not pass a wrong path in silence', async () => {
  const root = tempFolder();
  expect((await validate(root)).stdout).toContain('warning: Found no definitions or reports');
  expect((await validate(root, '-f', 'gone.yaml')).code).toBe(2);
  expect((await validate(root, '-r', 'gone')).code).toBe(2);
});
