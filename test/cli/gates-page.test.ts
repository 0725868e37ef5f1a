import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { codeBlocks } from '../docs/markdown';
import { run, serve } from '../support/cli';
import { checkout, tempFolder } from '../support/paths';

const blocks = codeBlocks('docs/gates.md');

/** The examples of a clone, and the files that the page says to save. */
function readersFolder() {
  const files = blocks.flatMap(({ lead, source }) => {
    const [, name] = /Save this as\s`(.+)`:$/.exec(lead) ?? [];
    return name ? [[name, source]] : [];
  });
  const cwd = tempFolder(Object.fromEntries(files));
  cpSync(join(checkout, 'examples/catalog'), join(cwd, 'examples/catalog'), { recursive: true });
  return cwd;
}

test('the commands on the gates page exit as it says', { timeout: 120_000 }, async () => {
  const cwd = readersFolder();
  const lines = blocks.flatMap(({ language, source }) =>
    language === 'sh' ? source.trim().split('\n') : [],
  );
  expect(lines).toContainEqual(expect.stringContaining('model register'));
  for (const line of lines) {
    const [command, exit = 0] = line.split(/ +# exit /);
    const args = command.split(' ').slice(1);
    if (args[0] === 'serve') {
      expect(await (await serve(args.slice(1), { cwd })).stop()).toBe(0);
      continue;
    }
    const { code, stdout, stderr } = await run(args, { cwd });
    expect.soft(code, `${line}\n${stdout}${stderr}`).toBe(Number(exit));
  }
});

test.each([[[]], [['--format', 'markdown']]])(
  'a margin without a baseline shows, with %j',
  async (format) => {
    const args = ['gate', 'openai-community/gpt2', '--spec', 'facts.yaml', '--root', 'examples/catalog'];
    const { code, stdout } = await run([...args, ...format], { cwd: readersFolder() });
    expect(code).toBe(0);
    expect(stdout).toMatch(/inconclusive.+baseline.+not blocking/);
    expect(stdout).toContain('margin was not checked');
  },
);
