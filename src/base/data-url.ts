/** The content of a `data:` URL; undefined for any other text. */
export function readDataUrl(url: string): Buffer | undefined {
  const header = /^\s*data:([^,]*),/i.exec(url);
  if (!header) return undefined;
  const unescaped = Buffer.from(url.slice(header[0].length))
    .toString('latin1')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(unescaped, /;\s*base64\s*$/i.test(header[1]) ? 'base64' : 'latin1');
}
