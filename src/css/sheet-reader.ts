// Finds where the parts of a style sheet end. It makes no tokens, and pauses in a long part.

import type { Steps } from '../base/steps';

const CHARACTERS_PER_PAUSE = 1 << 18;
/** These give up after a while, so that there is room for a pause. */
const SPACES = /\s{1,65536}|<!--|-->/y;
const ORDINARY = /[^"'(){}[\];,/\\]{1,65536}/y;
const IN_STRING = /[^"'\\\n]{1,65536}/y;
const IN_URL = /[^)\\]{1,65536}/y;
const AT_KEYWORD = /@[\w-]{1,256}/y;
const BARE_URL = /url\(\s{0,256}[^\s"']/iy;
const CLOSERS: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const DEEPEST = 4096;

export class SheetReader {
  /** The character that ended the last part; empty at the end of the sheet. */
  ender = '';
  #at = 0;
  #pause = CHARACTERS_PER_PAUSE;

  constructor(private readonly css: string) {}

  #take(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    if (!pattern.test(this.css)) return false;
    this.#at = pattern.lastIndex;
    return true;
  }

  #takeComment(): boolean {
    if (!this.css.startsWith('/*', this.#at)) return false;
    const end = this.css.indexOf('*/', this.#at + 2);
    this.#at = end < 0 ? this.css.length : end + 2;
    return true;
  }

  #isDue(): boolean {
    if (this.#at < this.#pause) return false;
    this.#pause = this.#at + CHARACTERS_PER_PAUSE;
    return true;
  }

  /** Skips comments too. False at the end of the sheet. */
  *skipSpaces(): Steps<boolean> {
    while (this.#take(SPACES) || this.#takeComment()) if (this.#isDue()) yield;
    return this.#at < this.css.length;
  }

  /** Takes the keyword of an at-rule, and gives it in lower case and without the `@`. */
  atKeyword(): string | undefined {
    const start = this.#at;
    return this.#take(AT_KEYWORD) ? this.css.slice(start + 1, this.#at).toLowerCase() : undefined;
  }

  /** The text before the next of some characters that is outside brackets, strings and comments. */
  *upTo(enders: string): Steps<string> {
    const { css } = this;
    const start = this.#at;
    const closers: string[] = [];
    /** What ends the string or the URL that the reader is in. */
    let quote = '';
    while (this.#at < css.length) {
      if (this.#isDue()) yield;
      if (this.#take(quote === ')' ? IN_URL : quote ? IN_STRING : ORDINARY)) continue;
      if (!quote && this.#takeComment()) continue;
      const character = css[this.#at++];
      if (character === '\\') this.#at++;
      else if (quote) quote = character === quote || character === '\n' ? '' : quote;
      else if (character === '"' || character === "'") quote = character;
      else if (closers.length === 0 && enders.includes(character)) {
        this.ender = character;
        return css.slice(start, this.#at - 1);
      } else if (character === closers.at(-1)) closers.pop();
      else if (character === '(' && this.#startsBareUrl()) quote = ')';
      else if (CLOSERS[character] && closers.length < DEEPEST) closers.push(CLOSERS[character]);
    }
    this.ender = '';
    return css.slice(start);
  }

  #startsBareUrl(): boolean {
    BARE_URL.lastIndex = Math.max(0, this.#at - 4);
    return BARE_URL.test(this.css);
  }
}
