/** The arguments of each SVG path command: `n` is a number and `f` a flag. */
const ARGUMENTS: Record<string, string> = {
  m: 'nn',
  l: 'nn',
  t: 'nn',
  h: 'n',
  v: 'n',
  q: 'nnnn',
  s: 'nnnn',
  c: 'nnnnnn',
  a: 'nnnffnn',
  z: '',
};

/** SVG path data up to its first error, in a plain spelling; that much of it is drawn. */
export function validPart(data: string): string {
  const patterns: Record<string, RegExp> = {
    command: /\s*([mlthvqscaz])/iy,
    n: /\s*(?:,\s*)?([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/iy,
    f: /\s*(?:,\s*)?([01])/y,
  };
  let at = 0;
  const take = (kind: string): string | undefined => {
    patterns[kind].lastIndex = at;
    const word = patterns[kind].exec(data)?.[1];
    if (word === undefined || Math.abs(Number(word)) > 1e37) return undefined;
    at = patterns[kind].lastIndex;
    return word;
  };
  const segments: string[] = [];
  let command = /^\s*m/i.test(data) ? take('command') : undefined;
  while (command) {
    const words = Array.from(ARGUMENTS[command.toLowerCase()], take);
    if (words.includes(undefined)) break;
    segments.push(command + words.join(' '));
    // More numbers repeat the command, except that they follow a move with lines.
    command = take('command') ?? command.replace('M', 'L').replace('m', 'l').replace(/z/i, '');
  }
  return segments.join('');
}
