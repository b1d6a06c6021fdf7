import { checkInt } from '../../base/check';
import { rangeError } from '../../base/errors';

/** An OpenType tag: four characters, such as `'wght'`, or the same as a big-endian number. */
export type TagLike = string | number;

/** A tag as a number. A short name is padded with spaces. */
export function toTag(tag: TagLike, name: string): number {
  if (typeof tag !== 'string') return checkInt(tag, name, 0, 0xffffffff);
  if (!/^[ -~]{1,4}$/.test(tag)) throw rangeError(name, 'a tag of up to four characters', tag);
  return Buffer.from(tag.padEnd(4), 'latin1').readUInt32BE();
}
