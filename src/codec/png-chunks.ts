/** Is shown one PNG chunk, by its four-letter tag. Returning false makes the decode fail. */
export type ReadChunk = (tag: string, data: Buffer, length: number) => boolean | undefined;

/** Reads the chunks of a PNG that the format does not define: a function, or an object with one. */
export type PngChunkReader = ReadChunk | { readChunk: ReadChunk };

const SIGNATURE_SIZE = 8;
const STANDARD =
  /^(IHDR|PLTE|IDAT|IEND|tRNS|cHRM|gAMA|iCCP|sBIT|sRGB|cICP|mDCV|cLLI|tEXt|zTXt|iTXt|bKGD|hIST|pHYs|sPLT|eXIf|tIME|acTL|fcTL|fdAT)$/;

/** Copies of the whole chunks that the PNG standard does not define, in the file's order. */
export function* unknownChunks(png: Uint8Array): Generator<[tag: string, data: Buffer]> {
  const file = Buffer.from(png.buffer, png.byteOffset, png.length);
  for (let at = SIGNATURE_SIZE; at + 12 <= file.length;) {
    const tag = file.toString('latin1', at + 4, at + 8);
    const end = at + 8 + file.readUInt32BE(at);
    if (tag === 'IEND' || end > file.length) return;
    if (!STANDARD.test(tag)) yield [tag, Buffer.from(file.subarray(at + 8, end))];
    at = end + 4;
  }
}
