const WIDTH = 20;
const ERASE_LINE = '\r\u001b[K';

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'write'> & { columns?: number };

/** A bar and some text on a terminal's last line. It writes nothing to other streams. Clear it before any other output. */
export function statusLine(stream: Terminal = process.stderr) {
  const write = (text: string) => {
    // A line that wraps cannot be erased.
    if (stream.isTTY && process.env.TERM !== 'dumb')
      stream.write(ERASE_LINE + text.slice(0, (stream.columns || Infinity) - 1));
  };
  return {
    show(done: number, total: number, suffix: string) {
      write(
        `[${'#'.repeat(Math.floor((WIDTH * done) / total)).padEnd(WIDTH, '-')}] ${done}/${total}${suffix}`,
      );
    },
    clear: () => write(''),
  };
}

/** A status line that counts files. */
export function progressBar(stream?: Terminal) {
  const { show, clear } = statusLine(stream);
  return { show: (done: number, total: number) => show(done, total, ' files'), clear };
}
