// Finds and opens font files. All reading goes through Node, so that Electron's archives work.

import { readdirSync, realpathSync } from 'node:fs';
import { sep } from 'node:path';
import type { BytesLike } from '../../base/bytes';
import { native as lifetime } from '../../native/generated/support/lifetime';
import { native } from '../../native/generated/text/typeface';
import type { Handle } from '../../native/types';
import { openFace } from './legacy-fonts';

/** The files under some folders whose names match, in a fixed order. Links are followed once. */
export function findFiles(folders: readonly string[], pattern: RegExp): string[] {
  const visited = new Set<string>();
  const files: string[] = [];
  const visit = (given: string): void => {
    try {
      const folder = realpathSync(given);
      if (visited.has(folder)) return;
      visited.add(folder);
      const entries = readdirSync(folder, { withFileTypes: true });
      for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        const path = folder + sep + entry.name;
        const isLink = entry.isSymbolicLink();
        if (pattern.test(entry.name) && (isLink || entry.isFile())) files.push(path);
        else if (isLink || entry.isDirectory()) visit(path);
      }
    } catch {
      // It is missing, forbidden, or no folder.
    }
  };
  folders.forEach(visit);
  return files;
}

/** Opens some faces of a font file, which share one copy of it. Null stands for an invalid one. */
export function openFaces(bytes: BytesLike, indices: number[]): (Handle<'Typeface'> | null)[] {
  const file = native.makeFile(bytes);
  try {
    return indices.map((index) => openFace(file, index));
  } finally {
    lifetime.dispose(file);
  }
}
