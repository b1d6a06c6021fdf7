// Prepares character data: white space, letter case, and portions that are quick to shape.

import type { Context } from '../context';

/** In UTF-16 units. Nothing longer is shaped at once, so that no step takes long. */
export const LONGEST_RUN = 256;

/** What belongs to the character before it. */
export const ATTACHED = /^[\p{M}\p{Emoji_Modifier}\u200c\u200d]/u;

/** Where to end a portion: after a space or a comma if there is one, and never inside a character. */
function endOfPortion(data: string, start: number): number {
  const last = start + LONGEST_RUN;
  if (last >= data.length) return data.length;
  const second = start + LONGEST_RUN / 2;
  for (const separator of ' \n\t,') {
    const at = data.slice(second, last).lastIndexOf(separator);
    if (at >= 0) return second + at + 1;
  }
  let end = last;
  const isInside = (at: number): boolean =>
    /^[\udc00-\udfff]/.test(data[at]) ||
    data[at - 1] === '\u200d' ||
    ATTACHED.test(data.slice(at, at + 2));
  while (end > last - 64 && isInside(end)) end--;
  return end;
}

export function portionsOf(data: string): string[] {
  if (data.length <= LONGEST_RUN) return [data];
  const portions = [];
  for (let start = 0; start < data.length;)
    portions.push(data.slice(start, (start = endOfPortion(data, start))));
  return portions;
}

export const keepsSpaces = ({ style }: Context): boolean =>
  /^(pre|pre-wrap|break-spaces)$/.test(style['white-space']);

/** @param previous The character before it, which is a space at the start of a line. */
export function prepare(data: string, context: Context, previous: string): string {
  let text: string;
  if (keepsSpaces(context)) {
    text = data.replace(/[\t\n\r]/g, ' ');
  } else {
    text = data.replace(/[\t\n\r ]{2,}|[\t\n\r]/g, ' ');
    if (previous === ' ' && text.startsWith(' ')) text = text.slice(1);
  }
  switch (context.style['text-transform']) {
    case 'uppercase':
      return text.toUpperCase();
    case 'lowercase':
      return text.toLowerCase();
    case 'capitalize':
      return text.replace(/(?<!\S)\p{L}/gu, (letter, at) =>
        at === 0 && previous !== ' ' ? letter : letter.toUpperCase(),
      );
    default:
      return text;
  }
}
