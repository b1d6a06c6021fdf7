// A font or picture in a style sheet is a long run of base64, which the tokenizer would read a
// character at a time. Such runs are taken out beforehand, and put back into their tokens.

import type { CSSToken } from '@csstools/css-tokenizer' with { 'resolution-mode': 'import' };

const EMBEDDED = /(url\(\s?["']?data:[\w/+.;=-]{0,100};base64,)[\w+/=]+/g;
const MARK = ';base64,';
const SHORTEST_PAYLOAD = 256;

/** The text to tokenize, and what makes each of its tokens, in order, that of the whole text. */
export function withoutPayloads(
  css: string,
  readToken: (text: string) => CSSToken,
): [string, (token: CSSToken) => CSSToken] {
  const cuts: { at: number; payload: string }[] = [];
  let removed = 0;
  const shortened = css.replace(EMBEDDED, (match, head: string, start: number) => {
    if (match.length < SHORTEST_PAYLOAD) return match;
    // The last character stays, so that the cut lies inside its token.
    const payload = match.slice(head.length, -1);
    cuts.push({ at: start + head.length - removed, payload });
    removed += payload.length;
    return head + match.slice(-1);
  });

  let [next, shift] = [0, 0];
  function restore(token: CSSToken): CSSToken {
    const first = next;
    token[2] += shift;
    while (next < cuts.length && cuts[next].at <= token[3]) shift += cuts[next++].payload.length;
    token[3] += shift;
    if (next === first) return token;
    token[1] = css.slice(token[2], token[3] + 1);
    const data = token[4] as { value: string } | undefined;
    const parts = data?.value.split(MARK);
    if (data && parts?.length === 2) data.value = parts.join(MARK + cuts[first].payload);
    else if (data) token[4] = readToken(token[1])[4];
    return token;
  }
  return [shortened, restore];
}
