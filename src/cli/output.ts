// Everything that a command prints goes through here, so that no write is cut short in silence and no text from a
// source or a file name can steer a terminal.
import { fstatSync, writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { getSystemErrorMap } from 'node:util';
import type { ProjectDiagnostic } from '../project/index.js';
import { foldRepeats } from './repeats.js';

const STDOUT = 1;
const STDERR = 2;
const MOST_LISTED = 100;
const JSON_BUFFER_SIZE = 1 << 19;
const MOST_BYTES_PER_CHARACTER = 3;
const SHOWS_PROGRESS = isatty(STDERR) && process.env.TERM !== 'dumb';

/** Every control character but the tab and the line ends `\n` and `\r\n`. */
const CONTROL = /[^\P{Cc}\t\n\r]|\r(?!\n)/gu;

/** Writes control characters as `\u001b`, which inside JSON means the character itself. */
function escapeControls(text: string): string {
  return text.replace(CONTROL, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Writes to standard output with control characters escaped, and waits until a slow reader has taken it. */
export function print(text: string): Promise<void> {
  return printBytes(Buffer.from(escapeControls(text)));
}

/** As `print`, for a text with colour codes of our own. The caller has made the rest of it printable. */
export function printStyled(text: string): Promise<void> {
  return printBytes(Buffer.from(text));
}

/** Prints the pieces of a long JSON text and a line end. All go through one buffer, because fresh memory is slow to get. */
export async function printJson(pieces: Iterable<string>): Promise<void> {
  const buffer = Buffer.allocUnsafe(JSON_BUFFER_SIZE);
  let used = 0;
  for (const piece of pieces) {
    const mostBytes = piece.length * MOST_BYTES_PER_CHARACTER;
    if (used + mostBytes >= buffer.length) {
      await printJsonBytes(buffer.subarray(0, used));
      used = 0;
    }
    if (mostBytes < buffer.length) used += buffer.write(piece, used);
    else await printJsonBytes(Buffer.from(piece));
  }
  await printJsonBytes(buffer.subarray(0, used + buffer.write('\n', used)));
}

/** Of the control characters, JSON leaves only U+007F to U+009F raw. In UTF-8 they start with one of two bytes. */
function printJsonBytes(bytes: Buffer): Promise<void> {
  const mayHaveControls = bytes.includes(0x7f) || bytes.includes(0xc2);
  return mayHaveControls ? print(bytes.toString()) : printBytes(bytes);
}

async function printBytes(bytes: Buffer): Promise<void> {
  try {
    if (isFile(STDOUT)) return writeFully(STDOUT, bytes);
    // The callback gets the error too, but an event that nobody listens to would end the process first.
    if (process.stdout.listenerCount('error') === 0) process.stdout.on('error', () => {});
    const error = await new Promise((done) => process.stdout.write(bytes, done));
    if (error) throw error;
  } catch (error) {
    const { code, errno = 0, message } = error as NodeJS.ErrnoException;
    // A reader that closes the pipe, as `head` does, has all that it wants.
    if (code === 'EPIPE') process.exit();
    const cause = getSystemErrorMap().get(errno)?.[1] ?? message;
    throw new Error(`Cannot write to standard output: ${cause}.`, { cause: error });
  }
}

/** Writes a text and a line end to standard error, with control characters escaped. */
export function printMessage(text: string): void {
  const line = `${escapeControls(text.replace(/\n$/, ''))}\n`;
  if (!isFile(STDERR)) return void process.stderr.write(line);
  try {
    writeFully(STDERR, Buffer.from(line));
  } catch {
    // There is nowhere left to name the cause, and the results may still be written.
    process.removeListener('exit', exitAsFailed).on('exit', exitAsFailed);
  }
}

function exitAsFailed(): void {
  process.exitCode = 2;
}

/** Node's streams finish a partial write to a pipe or a terminal, but drop the rest of one to a file or a device. */
function isFile(descriptor: number): boolean {
  const stats = fstatSync(descriptor);
  return !stats.isFIFO() && !stats.isSocket() && !isatty(descriptor);
}

/** On a full disk, the write after the partial one throws the cause. */
function writeFully(descriptor: number, bytes: Buffer): void {
  for (let written = 0; written < bytes.length;) written += writeSync(descriptor, bytes, written);
}

/** Shows one line on standard error in place of the last, on a terminal only. An empty text clears it. */
export function showProgress(text: string): void {
  if (!SHOWS_PROGRESS) return;
  const { stderr } = process;
  stderr.write(`\r\x1b[K${escapeControls(oneLine(text)).slice(0, (stderr.columns || 80) - 1)}`);
}

/** A file name may hold a line end. */
function oneLine(text: string): string {
  return text.replaceAll('\n', '\\n');
}

/** Lists the errors in the sources on standard error, and sets exit status 1 if there is one. With `all`, none is folded or cut. */
export function reportErrors(diagnostics: readonly ProjectDiagnostic[], { warnings = false, all = false } = {}): void {
  const wanted = diagnostics.filter(({ severity }) => severity === 'error' || (warnings && severity === 'warning'));
  const shown = all ? wanted : foldRepeats(wanted);
  const most = all ? Infinity : MOST_LISTED;
  for (const { path, range, severity, message, code } of shown.slice(0, most)) {
    printMessage(oneLine(`${path}:${range.start.line}:${range.start.column}: ${severity}: ${message} [${code}]`));
  }
  if (shown.length > most) printMessage(`... and ${shown.length - most} more.`);
  if (shown.some(({ severity }) => severity === 'error')) process.exitCode = 1;
}
