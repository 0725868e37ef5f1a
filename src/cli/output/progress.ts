const WIDTH = 20;
const ERASE_LINE = '\r\u001b[K';

/** A progress bar on a terminal's last line. It writes nothing to other streams. Clear it before any other output. */
export function progressBar(stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr) {
  const write = (text: string) => {
    if (stream.isTTY && process.env.TERM !== 'dumb') stream.write(ERASE_LINE + text);
  };
  return {
    show(done: number, total: number) {
      write(`[${'#'.repeat(Math.floor((WIDTH * done) / total)).padEnd(WIDTH, '-')}] ${done}/${total} files`);
    },
    clear: () => write(''),
  };
}
