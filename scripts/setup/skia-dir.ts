// Skia from a checkout that was built with GN, as `npm run build:skia` does.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import pin from '../../third_party/skia/pin.json';
import { capture, ScriptError } from './shell';
import type { Skia } from './skia-npm';

/** GN's output folder, within the checkout. */
export const SKIA_OUT = process.env.SKIA_OUT ?? 'out/skia-direct';

const SYSTEM_LIBRARIES: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['-framework ApplicationServices', '-framework OpenGL'],
  win32: ['fontsub', 'gdi32', 'ole32', 'oleaut32', 'opengl32', 'user32', 'usp10'],
};

/** The GN that Skia's tools/git-sync-deps downloads. */
export const gnIn = (checkout: string): string => path.join(checkout, 'bin', 'gn');

function checkMilestone(checkout: string): void {
  const header = path.join(checkout, 'include/core/SkMilestone.h');
  if (!existsSync(header)) {
    throw new ScriptError(`SKIA_DIR is ${checkout}, which is not a checkout of Skia.`);
  }
  const milestone = /#define SK_MILESTONE (\d+)/.exec(readFileSync(header, 'utf8'))?.[1];
  if (Number(milestone) !== pin.milestone) {
    throw new ScriptError(`SKIA_DIR has Skia m${milestone}, and this needs m${pin.milestone}.`);
  }
}

/** The defines change the layout of Skia's classes, so only GN can be trusted to list them. */
async function readDefines(checkout: string): Promise<string[]> {
  const args = ['desc', SKIA_OUT, '//:skia', 'defines'];
  const listing = await capture(gnIn(checkout), args, { cwd: checkout });
  return listing.split(/\r?\n/).filter((line) => line.startsWith('SK_'));
}

export async function skiaFromDir(dir: string): Promise<Skia> {
  const checkout = path.resolve(dir);
  checkMilestone(checkout);
  const out = path.resolve(checkout, SKIA_OUT);
  const names = existsSync(out) ? readdirSync(out).filter((name) => /\.(a|lib)$/.test(name)) : [];
  const core = names.find((name) => name === 'libskia.a' || name === 'skia.lib');
  if (!core) {
    throw new ScriptError(
      `${out} has no static Skia. Run \`npm run build:skia\`, or set SKIA_OUT to GN's output folder.`,
    );
  }
  return {
    includeDir: checkout,
    archives: [...new Set([core, ...names.sort()])].map((name) => path.join(out, name)),
    defines: await readDefines(checkout),
    systemLibraries: SYSTEM_LIBRARIES[process.platform] ?? [],
    needsAdapter: false,
  };
}
