import { rangesOf } from '../parsing/byte-ranges';
import { decodeHead, HEAD_BYTES } from '../parsing/decode';
import { FormatError } from '../parsing/error';
import type { OpenFile } from './converter';
import type { LazyFile } from './format';
import { parseFile } from './parse';

function once<T>(compute: () => T): () => T {
  let cached: { value: T } | undefined;
  return () => {
    cached ??= { value: compute() };
    return cached.value;
  };
}

/** Prepares a file for the converters. */
export function openFile(file: LazyFile): OpenFile {
  const { name, found = false } = file;
  const content = once(() => file.read());
  const ranges = once(() => file.ranges?.() ?? rangesOf(content()));
  const head = once(() => decodeHead(ranges().read(0, HEAD_BYTES)));
  const document = once(() => {
    if (!/^\s*[[{]/.test(head()) && !/\.ya?ml(?:\.gz)?$/i.test(name)) return undefined;
    try {
      return parseFile(content(), name);
    } catch (error) {
      if (error instanceof FormatError) return undefined;
      throw error;
    }
  });
  return { name, found, content, ranges, head, document };
}
