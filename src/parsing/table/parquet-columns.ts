// hyparquet's top-level functions are asynchronous, so this uses the decoders beneath them.

import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import type { ColumnMetaData, Compressors, RowGroup, SchemaTree } from 'hyparquet';
import { assembleColumn } from 'hyparquet/src/assemble.js';
import { parquetHeader, readColumn } from 'hyparquet/src/column.js';
import { DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { isFlatColumn } from 'hyparquet/src/schema.js';
import { FormatError } from '../error';
import { decompressZstd } from '../zstd';
import type { Budget } from './table';

export const corruptParquetError = () =>
  new FormatError('The Parquet file is corrupt, truncated or encrypted. Write it again, or save it as CSV.');

const COMPRESSORS: Compressors = {
  GZIP: (data, size) => gunzipSync(data, { maxOutputLength: size + 1 }),
  BROTLI: (data, size) => brotliDecompressSync(data, { maxOutputLength: size + 1 }),
  ZSTD(data, size) {
    const page = new Uint8Array(size);
    let length = 0;
    decompressZstd(Buffer.from(data), size, (chunk) => {
      page.set(chunk, length);
      length += chunk.length;
    });
    return page.subarray(0, length);
  },
};

/** A 32-bit 0.1 would read as 0.10000000149, so use the shortest decimal that gives the same bits. */
function shortenFloat(value: unknown): unknown {
  if (typeof value !== 'number' || Number.isInteger(value)) return value;
  for (let digits = 6; digits <= 9; digits += 1) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

function chunkView(file: ArrayBuffer, chunk: ColumnMetaData): DataView {
  const start = chunk.dictionary_page_offset || chunk.data_page_offset;
  return new DataView(file, Number(start), Number(chunk.total_compressed_size));
}

/** Checks the sizes that the pages declare, before anything is allocated for them. */
export function checkPages(file: ArrayBuffer, { columns }: RowGroup, budget: Budget): void {
  for (const { meta_data: chunk } of columns) {
    if (!chunk) throw corruptParquetError();
    if (!['UNCOMPRESSED', 'SNAPPY', ...Object.keys(COMPRESSORS)].includes(chunk.codec))
      throw new FormatError(
        `The Parquet file uses ${chunk.codec} compression. Use Snappy, gzip or Zstandard.`,
      );
    const reader = { view: chunkView(file, chunk), offset: 0 };
    while (reader.offset < reader.view.byteLength - 1) {
      const start = reader.offset;
      const header = parquetHeader(reader);
      const size = header.uncompressed_page_size;
      if (!(header.compressed_page_size >= 0 && size >= 0)) throw corruptParquetError();
      if ((header.dictionary_page_header?.num_values ?? 0) > 8 * size + 1) throw corruptParquetError();
      reader.offset += header.compressed_page_size;
      budget.addBytes(Math.max(size, reader.offset - start));
      budget.addCells((header.data_page_header ?? header.data_page_header_v2)?.num_values ?? 0);
    }
  }
}

/** The path to each leaf, in the order of a row group's chunks. Unlike names, positions are unique. */
const leafPaths = (node: SchemaTree): SchemaTree[][] =>
  node.children.length ? node.children.flatMap(leafPaths).map((path) => [node, ...path]) : [[node]];

/** Returns the values of each top-level column in a row group. */
export function readRowGroup(file: ArrayBuffer, group: RowGroup, schema: SchemaTree): unknown[][] {
  const rows = Number(group.num_rows);
  const selection = { groupStart: 0, selectStart: 0, selectEnd: rows, groupRows: rows };
  let position = 0;

  function readLeaf(path: SchemaTree[]) {
    const chunk = group.columns[position++]?.meta_data;
    const leaf = path.at(-1);
    if (!chunk || !leaf || chunk.path_in_schema.join('.') !== leaf.path.join('.'))
      throw corruptParquetError();
    const pages = readColumn({ view: chunkView(file, chunk), offset: 0 }, selection, {
      ...chunk,
      pathInSchema: leaf.path,
      element: leaf.element,
      schemaPath: [schema, ...path],
      parsers: DEFAULT_PARSERS,
      compressors: COMPRESSORS,
    });
    if (chunk.type === 'FLOAT')
      pages.data = pages.data.map((page) => Array.from<unknown>(page).map(shortenFloat));
    return [leaf.path.join('.'), pages] as const;
  }

  return schema.children.map((column) => {
    const leaves = leafPaths(column).map(readLeaf);
    const values = isFlatColumn([schema, column])
      ? leaves.flatMap(([, { data }]) => data.flatMap((page) => Array.from<unknown>(page)))
      : assembleColumn(column, new Map(leaves), DEFAULT_PARSERS, 0, rows);
    if (values.length !== rows) throw corruptParquetError();
    return values;
  });
}
