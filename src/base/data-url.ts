import { type Steps, finish } from './steps';

const PERCENT = '%'.charCodeAt(0);
const LONGEST_HEADER = 4096;
const BYTES_PER_PAUSE = 1 << 19;

function hexDigit(byte: number): number {
  if (byte >= 48 && byte <= 57) return byte - 48;
  return (byte | 32) >= 97 && (byte | 32) <= 102 ? (byte | 32) - 87 : NaN;
}

function* unescaped(text: Buffer): Steps<Buffer> {
  if (!text.includes(PERCENT)) return text;
  const bytes = Buffer.alloc(text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const escaped =
      text[at] === PERCENT ? 16 * hexDigit(text[at + 1]) + hexDigit(text[at + 2]) : -1;
    bytes[length] = escaped >= 0 ? escaped : text[at];
    if (escaped >= 0) at += 2;
    if (++length % BYTES_PER_PAUSE === 0) yield;
  }
  return bytes.subarray(0, length);
}

function* fromBase64(text: Buffer): Steps<Buffer> {
  if (text.length <= BYTES_PER_PAUSE) return Buffer.from(text.toString('latin1'), 'base64');
  const bytes = Buffer.alloc(Math.ceil(0.75 * text.length));
  let [length, rest] = [0, ''];
  for (let at = 0; at < text.length; at += BYTES_PER_PAUSE) {
    const digits =
      rest + text.toString('latin1', at, at + BYTES_PER_PAUSE).replace(/[^\w+/-]+/g, '');
    const whole = digits.length & ~3;
    length += bytes.write(digits.slice(0, whole), length, 'base64');
    rest = digits.slice(whole);
    yield;
  }
  return bytes.subarray(0, length + bytes.write(rest, length, 'base64'));
}

/** {@link readDataUrl} of a URL in UTF-8, with pauses. The result may share its bytes. */
export function* readDataUrlInSteps(url: Buffer): Steps<Buffer | undefined> {
  const header = /^\s*data:([^,]*),/i.exec(url.toString('latin1', 0, LONGEST_HEADER));
  if (!header) return undefined;
  const content = yield* unescaped(url.subarray(header[0].length));
  return /;\s*base64\s*$/i.test(header[1]) ? yield* fromBase64(content) : content;
}

/** The content of a `data:` URL; undefined for any other text. */
export const readDataUrl = (url: string): Buffer | undefined =>
  finish(readDataUrlInSteps(Buffer.from(url)));
