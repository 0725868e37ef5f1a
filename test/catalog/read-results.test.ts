import { expect, it } from 'vitest';
import { readAllResultFiles } from '../../src/catalog/read-results';
import { tempFolder } from '../support/paths';

const report = { model_name: 'acme/chat', results: [{ task: 't', metric: 'acc', value: 1 }] };
const others = { 'config.json': { hidden_size: 8 }, 'run.py': 'print(1)', 'mine.json': { runs: { a: [1] } } };

it('counts the files of a folder that it skips, and names those that look like results', async () => {
  const notices = [];
  const folder = tempFolder({ ...others, 'a.json': report, 'samples_t_2026-01-02T03-04-05.6.jsonl': '{}' });
  expect(await readAllResultFiles([folder], { onNotice: (notice) => notices.push(notice) })).toHaveLength(1);
  expect(notices).toEqual([
    expect.stringContaining(`3 files in no known result format, including ${folder}/mine.json, which`),
  ]);
});

it('names them when nothing else was found', async () => {
  await expect(readAllResultFiles([tempFolder(others)])).rejects.toThrow(/No result files found.*mine\.json/);
});

it('says that a well-formed file has an unknown format, and how to convert it', async () => {
  await expect(readAllResultFiles([`${tempFolder(others)}/mine.json`])).rejects.toThrow(
    /well-formed.*table.*own format/,
  );
});
