// Everything that the command says on standard error: problems, warnings and the progress bar.

import { types } from 'node:util';

/** A mistake in the command line, which exits with 2. */
export class UsageError extends Error {}

export const STANDARD_STREAM = '-';

/** A file's name can hold control characters, which a terminal would act on, and stray bytes. */
export const printable = (text: string): string =>
  text.replace(
    /[\p{Cc}\udc80-\udcff]/gu,
    (character) => `\\x${(character.charCodeAt(0) & 0xff).toString(16).padStart(2, '0')}`,
  );

/** JSON itself escapes only the control characters below the space. */
export const printableJson = (value: unknown): string =>
  JSON.stringify(value, null, 2).replace(
    /[\x7f-\x9f]/g,
    (character) => `\\u00${character.charCodeAt(0).toString(16)}`,
  );

export const nameOf = (file: string): string =>
  file === STANDARD_STREAM ? 'standard input' : file;

/** The library's messages name its options; here they are flags. */
export const messageOf = (error: unknown): string =>
  (types.isNativeError(error) ? error.message : String(error)).replace(
    /\b(?:options\.(\w+)|(allowPartial|maxPixels|formats(?= option)))/g,
    (_, option?: string, known?: string) =>
      `--${(option ?? known ?? '').replace(/[A-Z]/g, '-$&').toLowerCase()}`,
  );

const CLEAR_LINE = '\r\x1b[K';
const REDRAW_INTERVAL = 50;
const WIDEST_BAR = 30;

export class Report {
  failures = 0;
  #total = 0;
  #done = 0;
  #drawnAt: number | undefined;

  warn(file: string, message: string): void {
    this.#say(`${nameOf(file)}: warning: ${message}`);
  }

  fail(file: string | undefined, error: unknown): void {
    this.failures++;
    this.#say(file === undefined ? messageOf(error) : `${nameOf(file)}: ${messageOf(error)}`);
  }

  /** Shows a bar until {@link endProgress}, if standard error is a terminal. */
  startProgress(total: number): void {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
    this.#total = total;
    this.#draw();
  }

  advance(): void {
    this.#done++;
    if (this.#done === this.#total || performance.now() - (this.#drawnAt ?? 0) >= REDRAW_INTERVAL)
      this.#draw();
  }

  endProgress(): void {
    if (this.#total > 0) process.stderr.write(CLEAR_LINE);
    this.#total = 0;
  }

  #draw(): void {
    if (this.#total === 0) return;
    const count = ` ${this.#done}/${this.#total}`;
    const width = Math.max(
      0,
      Math.min(WIDEST_BAR, (process.stderr.columns || 80) - count.length - 3),
    );
    const filled = '#'.repeat(Math.floor((width * this.#done) / this.#total));
    process.stderr.write(`${CLEAR_LINE}[${filled.padEnd(width, '-')}]${count}`);
    this.#drawnAt = performance.now();
  }

  #say(line: string): void {
    process.stderr.write(`${this.#total > 0 ? CLEAR_LINE : ''}skia-direct: ${printable(line)}\n`);
    this.#draw();
  }
}
