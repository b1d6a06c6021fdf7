import path from 'node:path';
import type { Sharp } from 'sharp';
import { type Case, defineSuite } from '../harness';
import { loadSharp } from '../samples';
import { againstSharp, photoPath } from './thumbnail';

const PHOTO = 'schroeder-12mp';

type Write = (photo: Sharp) => Sharp;

const AVIF: Record<string, Write> = {
  '4:4:4': (photo) => photo.resize(2400).avif({ effort: 1 }),
  '4:2:0': (photo) => photo.avif({ effort: 1, chromaSubsampling: '4:2:0' }),
  '10 bits': (photo) => photo.resize(2400).avif({ effort: 1, bitdepth: 10 }),
};

const TIFF: Record<string, Write> = {
  uncompressed: (photo) => photo.tiff({ compression: 'none' }),
  LZW: (photo) => photo.tiff({ compression: 'lzw' }),
  'deflated tiles': (photo) => photo.tiff({ compression: 'deflate', tile: true }),
  JPEG: (photo) => photo.tiff({ compression: 'jpeg' }),
  '16 bits': (photo) => photo.toColourspace('rgb16').tiff({ compression: 'none' }),
  grey: (photo) => photo.toColourspace('b-w').tiff({ compression: 'none' }),
  fax: (photo) =>
    photo.threshold().toColourspace('b-w').tiff({ compression: 'ccittfax4', bitdepth: 1 }),
};

const casesOf = (format: string, kinds: Record<string, Write>): Case[] =>
  Object.entries(kinds).flatMap(([kind, write]) =>
    [320, 1280].map((width) => ({
      ...againstSharp(PHOTO, format, width),
      name: `${format.toUpperCase()}, ${kind}, to ${width} pixels`,
      async prepare({ folder }) {
        const sharp = await loadSharp();
        await write(sharp(photoPath(PHOTO))).toFile(path.join(folder, `input.${format}`));
      },
      targets: [
        { against: 'sharp', atMost: 0.9 },
        // The reference is sharp's own resize, which on black and white is far from an exact filter.
        { metric: 'psnr', against: 'sharp', atLeast: kind === 'fax' ? -2 : -0.5 },
      ],
    })),
  );

export default defineSuite({
  title: 'Input formats',
  cases: [...casesOf('avif', AVIF), ...casesOf('tiff', TIFF)],
});
