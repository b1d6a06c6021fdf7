// An Electron main process: `electron main.js icon.png 7 badged.png`. docs/deployment.md says how
// to bundle it. An application would give the result to `tray.setImage` or `window.setIcon`.

import { writeFileSync } from 'node:fs';
import { withBadge } from './badge';
import { app, nativeImage } from './electron';

async function main(args: string[]): Promise<void> {
  if (args.length !== 3) throw new Error('Usage: electron main.js icon.png count output.png');
  const [input, count, output] = args;
  await app.whenReady();
  const icon = nativeImage.createFromPath(input);
  if (icon.isEmpty()) throw new Error(`${input} is not an image`);
  writeFileSync(output, withBadge(icon, count).toPNG());
}

// Electron's own switches stay in argv, around the name of the script.
main(process.argv.filter((arg) => !arg.startsWith('--')).slice(2)).then(
  () => app.exit(0),
  (error: unknown) => {
    console.error((error as Error).message);
    app.exit(1);
  },
);
