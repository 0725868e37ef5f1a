import { colours, printable } from '../render/terminal';

/** The exit codes. */
export const Exit = { fine: 0, no: 1, cannot: 2, inconclusive: 3 } as const;

/** Colours for results, which are on only for a terminal. */
export const paint = colours(
  Boolean(process.stdout.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
);

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

// JSON leaves a few characters that steer terminals unescaped.
const toJson = (body: unknown, indent: number) =>
  JSON.stringify(body, null, indent).replace(/[\u007f-\u009f\p{Bidi_Control}]/gu, printable);

/** Prints the API's own body. */
export const printJson = (body: unknown) => print(toJson(body, 2));

/** Prints one of several bodies, on a line of its own. */
export const printJsonLine = (body: unknown) => print(toJson(body, 0));

/** Writes to stderr. A message may hold people's text, so each of its lines is made printable. */
export function tell(message: string): void {
  process.stderr.write(`${message.split('\n').map(printable).join('\n')}\n`);
}

export const warn = (message: string) => tell(`warning: ${printable(message)}`);

/** Tells of a fault in one input of several. The command goes on, and fails at its end. */
export function tellFault(message: string): void {
  tell(`error: ${printable(message)}`);
  process.exitCode = Exit.cannot;
}
