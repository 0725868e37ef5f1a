import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { parseTable, type Table } from '../../src/parsing/table';
import { cellList, cellNumber, cellText, columnKey } from '../../src/parsing/table/cells';
import { checkout, corpus, describeCorpus } from '../support/paths';

/** The expected values are those in this folder's write.py. */
const folder = join(checkout, 'test/parsing/table-files');
const bytesOf = (name: string) => readFileSync(join(folder, name));
const cellsOf = ({ rows }: Table) => rows.map(({ cells }) => cells);
const valuesOf = (table: Table) =>
  cellsOf(table).map((cells) =>
    cells.map((cell) => cellList(cell) ?? cellNumber(cell, table) ?? cellText(cell)),
  );

test.each(readdirSync(folder).filter((name) => name.startsWith('scores')))(
  '%s is read without its name',
  (name) => {
    for (const content of [bytesOf(name), gzipSync(bytesOf(name))]) {
      const table = parseTable(content);
      expect(table.columns).toEqual(['model', 'score', 'n', 'tags']);
      expect(valuesOf(table)).toEqual([
        ['café €', 0.575, 40, ['x', "it's"]],
        ['a; "b", c', undefined, 1200, []],
        ['two\nlines', 1.234, 3, ['y']],
      ]);
    }
  },
);

test.each([
  ['old.xls', 'old Excel workbook (.xls)'],
  ['formula-openpyxl.xlsx', 'Row 2, column 2 of the sheet "Sheet1" has a formula that was never calculated'],
  ['formula-xlsxwriter.xlsx', 'has a formula that was never calculated'],
  ['too-many-cells.xlsx', 'limit of 10,000,000 cells'],
  ['lz4.parquet', 'uses LZ4_RAW compression'],
  ['too-many-rows.parquet', 'limit of 1,000,000 rows'],
  ['too-many-items.parquet', 'limit of 10,000,000 cells'],
  ['too-much-text.parquet', 'limit of 256 MiB'],
])('%s is refused', (name, message) => {
  expect(() => parseTable(bytesOf(name), name)).toThrow(message);
});

test.each(['scores-openpyxl.xlsx', 'scores-snappy.parquet'])('a truncated %s is refused', (name) => {
  const bytes = bytesOf(name);
  for (let length = 100; length < bytes.length; length += 97)
    expect(() => parseTable(bytes.subarray(0, length), name)).toThrow(/corrupt/);
});

describe('CSV', () => {
  test.each([
    ['a BOM and CR line breaks', '\uFEFFmodel,score\ra,0.575\rb,1\r'],
    ['percent signs', 'model,score\na,57.5%\nb,100 %'],
    ['decimal commas in percentages', 'model;score\na;57,5 %\nb;100%'],
    ['quoted decimal commas', 'model,score\na,"0,575"\nb,1'],
    ['a title and empty rows', 'March run\n\nmodel,score\n\na,0.575\n,\nb,1\n\n'],
    ['a padded title and an empty column', 'March run;;\n;;\nmodel;score;\na;0,575;\nb;1;'],
    ['a separator hint', 'sep=|\nmodel|score\na|0.575\nb|1'],
  ])('with %s gives the clean result', (_, text) => {
    const table = parseTable(text);
    expect(table.columns).toEqual(['model', 'score']);
    expect(valuesOf(table)).toEqual([
      ['a', 0.575],
      ['b', 1],
    ]);
  });

  test('notes a title and a guessed encoding, and counts lines as an editor does', () => {
    const { notes, rows } = parseTable(Buffer.from('Résumé\nmodel,score\n"a\nb",1\n\nc,2', 'latin1'));
    expect(notes).toEqual([
      expect.stringContaining('Windows-1252'),
      'Line 1 was skipped as a title: "Résumé".',
    ]);
    expect(rows.map(({ where }) => where)).toEqual(['Line 3', 'Line 6']);
  });

  test('keeps a missing value in a single column', () => {
    for (const lineBreak of ['\n', '\r\r\n'])
      expect(valuesOf(parseTable(['score', '1', '', '0', ''].join(lineBreak)))).toEqual([
        [1],
        [undefined],
        [0],
      ]);
  });

  test('may start with the letters that Parquet starts with', () => {
    expect(parseTable(Buffer.from('PARENT,score\na,1')).columns).toEqual(['PARENT', 'score']);
  });

  test.each([
    ['a,b\n1,2\n3,4,5\n6,7', 'Line 3 has more cells'],
    ['a,b\n1,2\n3\n6,7', 'Line 3 has 1 cell'],
    ['a,b\n1,2\n3,"4\n', 'no closing quote'],
    [`${'a,'.repeat(16_384)}a\n1`, 'limit of 16,384 columns'],
  ])('refuses broken text (%#)', (text, message) => {
    expect(() => parseTable(text, 'x.csv')).toThrow(message);
  });

  test('refuses a number that could be read in two ways', () => {
    expect(() => valuesOf(parseTable('model;n\na;1,234'))).toThrow('could mean 1234 or 1.234');
  });
});

test.each(['Some notes.\nMore notes.', '{"name": "config"}', '[1, 2]'])(
  '%j is another kind of file',
  (text) => {
    expect(() => parseTable(text)).toThrow(expect.objectContaining({ isOtherKind: true }));
  },
);

describe('xlsx', () => {
  test.each(['formats.xlsx', 'formats-1904.xlsx'])(
    '%s: finds the table and applies number formats',
    (name) => {
      const table = parseTable(bytesOf(name));
      expect(table.columns).toEqual(['share', 'sign', 'seconds', 'day', 'moment', 'took', 'passed', 'error']);
      expect(table.rows).toEqual([
        {
          where: 'Row 5',
          cells: [0.575, '57.5%', 1.5, '2025-03-01', '2025-03-01T14:30:05', '26:00:05', false, '#DIV/0!'],
        },
      ]);
      expect(table.notes).toEqual([
        expect.stringMatching(/^Only the sheet "Results" was read, not "Cover".* "Old"/),
        'Row 1 was skipped as a title: "March run".',
      ]);
    },
  );

  test('repeats a merged cell in each of its rows', () => {
    expect(cellsOf(parseTable(bytesOf('merged.xlsx')))).toEqual([
      ['a', 'x', 1],
      ['a', 'y', 2],
      ['b', 'x', 3],
    ]);
  });

  test.each(['rich.xlsx', 'rich-inline.xlsx'])('%s: reads rich text, escapes and saved results', (name) => {
    expect(cellsOf(parseTable(bytesOf(name)))).toEqual([['a <b>', 'x\n_x0041_', 0.5]]);
  });
});

describe('Parquet', () => {
  test('gives JSON values for every type', () => {
    const calls = [{ name: 'f', input: { n: 1 } }];
    expect(cellsOf(parseTable(bytesOf('types.parquet')))).toEqual([
      ['9007199254740993', 0.1, 0.3, true, '2025-03-01T14:30:00.000Z', calls, { a: 1 }, 'x'],
      [7, 'NaN', undefined, false, undefined, undefined, {}, 'x'],
    ]);
  });

  test("leaves pandas' index unnamed", () => {
    expect(parseTable(bytesOf('index.parquet')).columns).toEqual(['score', '']);
  });
});

test('column keys ignore case and punctuation', () => {
  expect(['Model Name', ' model-name', 'MODEL_NAME'].map(columnKey)).toEqual(Array(3).fill('model_name'));
});

test.each([
  ["[{'on': False, 'x': None}, (1, 2.5)]", [{ on: false, x: null }, [1, 2.5]]],
  ["['a' 'b']", ['a', 'b']],
  ['[np.float64(0.5), np.True_]', [0.5, true]],
  ['[see note]', undefined],
])('the Python list %s', (text, items) => {
  expect(cellList(text)).toEqual(items);
});

describeCorpus('real files', () => {
  const read = (path: string) => parseTable(readFileSync(join(corpus, 'tools', path)));
  const column = (table: Table, name: string) =>
    valuesOf(table).map((row) => row[table.columns.indexOf(name)]);

  test.each(['plain/long.csv', 'plain/long.records.json', 'plain/long.xlsx'])('%s', (path) => {
    expect(valuesOf(read(path))).toEqual([
      ['model-a', 'sums', 'accuracy', 0.575, 40],
      ['model-b', 'sums', 'accuracy', 0.75, 40],
    ]);
  });

  test.each(['a.csv', 'a.jsonl', 'a.records.json', 'a.columns.json'])('ragas/%s', (name) => {
    const table = read(`ragas/${name}`);
    expect(column(table, 'exact_match').slice(0, 2)).toEqual([0, 1]);
    expect(column(table, 'retrieved_contexts')[0]).toEqual(['Addition, in brief.\nSecond line.']);
  });

  test.each(['plain/model-a.per-example.csv', 'mlflow/table-a.json'])('%s has 23 of 40 correct', (path) => {
    const correct = column(read(path), 'correct');
    expect([correct.filter((value) => value === 1).length, correct.length]).toEqual([23, 40]);
  });

  test('mlflow/search_runs.csv', () => {
    expect(column(read('mlflow/search_runs.csv'), 'metrics.accuracy')).toEqual([0.75, 0.575]);
  });
});
