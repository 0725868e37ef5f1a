import { UsageError } from './errors.js';
import type { UploadStream } from './upload.js';

/** Gives `send` the content as a Node stream, which both of axios's adapters accept, and closes it afterwards. */
export async function withStream<Result>(
  content: UploadStream,
  send: (stream: AsyncIterable<unknown>) => Promise<Result>,
): Promise<Result> {
  // An import would break browser bundles. Most browsers cannot stream a request.
  const Readable = globalThis.process?.getBuiltinModule?.('node:stream').Readable;
  const source = Readable && content instanceof Readable ? content : undefined;
  // The rest of a stream that an earlier call began could pass for the whole file.
  if (!Readable || source?.readableDidRead) throw new UsageError('Pass a Blob, or an unread stream in Node.');
  const stream = Readable.from(content, { objectMode: false });
  // A file may fail to open before anything listens. The error is thrown below.
  for (const emitter of [source, stream]) emitter?.on('error', () => {});
  try {
    return await send(stream);
  } catch (error) {
    // A stream that cannot be read is not a connection failure. fetch aborts the stream of a failed request.
    throw stream.errored && stream.errored.name !== 'AbortError' ? stream.errored : error;
  } finally {
    stream.destroy();
    source?.destroy();
  }
}
