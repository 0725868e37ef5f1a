import { colours, printable } from '../../render/terminal';

/** `Failure` is a negative answer, such as a failed gate. `Error` means that the command could not answer. */
export const ExitCode = { Success: 0, Failure: 1, Error: 2, Inconclusive: 3 } as const;

/** Colours for results. They are used only on a terminal. */
export const paint = colours(
  Boolean(process.stdout.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
);

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

// JSON.stringify does not escape C1 control characters or bidirectional controls, which can affect a terminal.
const toJson = (body: unknown, indent: number) =>
  JSON.stringify(body, null, indent).replace(/[\u007f-\u009f\p{Bidi_Control}]/gu, printable);

/** Prints an API response body. */
export const printJson = (body: unknown) => print(toJson(body, 2));

/** Prints one of several bodies, on a line of its own. */
export const printJsonLine = (body: unknown) => print(toJson(body, 0));

/** Escapes control characters, because a message can contain users' text. */
export function printToStderr(message: string): void {
  process.stderr.write(`${message.split('\n').map(printable).join('\n')}\n`);
}

/** Prints a message after the command's own output, where it is not missed. */
export function printToStderrAtExit(message: string): void {
  process.once('exit', () => printToStderr(printable(message)));
}

export const warn = (message: string) => printToStderr(`warning: ${printable(message)}`);

/** Reports an error in one of several inputs. The command continues, and exits with an error code. */
export function printInputError(message: string): void {
  printToStderr(`error: ${printable(message)}`);
  process.exitCode = ExitCode.Error;
}
