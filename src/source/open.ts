import { LIMITS } from '../limits.js';
import { decode } from './decode.js';
import { Source } from './source.js';

export const FILE_TOO_LARGE = `The file is larger than ${LIMITS.fileSize / 2 ** 20} MiB and is not read.`;

/** Makes a `Source` of what the caller gave. Input that is too large or not text gives an empty one, with the reason. */
export function openSource(input: string | Uint8Array, encoding: string | undefined): Source {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input))
    throw new TypeError('The source must be a string or a Uint8Array.');
  if (input.length > LIMITS.fileSize) return refuse('limit-exceeded', FILE_TOO_LARGE);
  const decoded = typeof input === 'string' ? undefined : decode(input, encoding);
  const text = decoded?.text ?? (input as string);
  if (isBinary(text))
    return refuse(
      'binary-file',
      'This is not a text file, or it is in an encoding that cannot be read, such as UTF-32.',
    );
  const source = new Source(text);
  if (decoded?.guessed) {
    const at = Math.max(0, text.search(/[^\0-~]/));
    const message = `The file is not UTF-8 and was read as ${decoded.encoding}. Set the 'encoding' option (--encoding) if that is wrong.`;
    source.report('encoding-guessed', message, at, at + 1);
  } else if (decoded && text.includes('\ufffd')) {
    const at = text.indexOf('\ufffd');
    const message = `Some characters are not valid ${decoded.encoding}. Set the 'encoding' option (--encoding) to the file's encoding.`;
    source.report('encoding-invalid', message, at, at + 1);
  }
  return source;
}

function refuse(code: 'limit-exceeded' | 'binary-file', message: string): Source {
  const source = new Source('');
  source.report(code, message, 0, 0);
  return source;
}

/** Zero bytes that pad the end of a text file do not count. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, 4096);
  if (!sample.includes('\0')) return false;
  let end = sample.length;
  while (end > 0 && sample.charCodeAt(end - 1) === 0) end--;
  let controls = 0;
  for (let i = 0; i < end; i++) if (sample.charCodeAt(i) < 9) controls++;
  return end === 0 || controls > Math.max(1, end / 100);
}
