// `npm run api` rewrites api/, the report of the public API, from the last build.
// With --check it writes nothing, and fails if the report differs.

import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import manifest from '../package.json';
import { defineProgram } from '../lib/cli/program';
import { Report } from '../lib/cli/report';
import { describeCommand } from './api/command';
import { describeLibrary } from './api/library';
import { ROOT, ScriptError, main, say } from './setup/shell';

const FOLDER = path.join(ROOT, 'api');

/** The lines that each file should have. */
function currentReports(): Map<string, string[]> {
  const entries = Object.entries(manifest.exports).flatMap(([name, target]) =>
    typeof target === 'string' ? [] : { name, types: path.join(ROOT, target.types) },
  );
  const libraries = describeLibrary(entries.map(({ types }) => types));
  const reports = new Map([['command.txt', describeCommand(defineProgram(new Report()))]]);
  entries.forEach(({ name }, i) => {
    reports.set(`${name === '.' ? 'index' : path.basename(name)}.txt`, libraries[i]);
  });
  return reports;
}

function without(lines: string[], others: string[]): string[] {
  const known = new Set(others);
  return lines.filter((line) => !known.has(line));
}

function report(args: string[]): void {
  if (args.some((arg) => arg !== '--check'))
    throw new ScriptError('Usage: npm run api [-- --check]');
  const check = args.length > 0;
  const reports = currentReports();
  mkdirSync(FOLDER, { recursive: true });

  let [removed, added] = [0, 0];
  for (const name of new Set([...reports.keys(), ...readdirSync(FOLDER)])) {
    const file = path.join(FOLDER, name);
    const before = existsSync(file)
      ? readFileSync(file, 'utf8').split(/\r?\n/).filter(Boolean)
      : [];
    const after = reports.get(name) ?? [];
    const [gone, fresh] = [without(before, after), without(after, before)];
    removed += gone.length;
    added += fresh.length;
    for (const line of gone) console.log(`api/${name}: - ${line}`);
    if (check) for (const line of fresh) console.log(`api/${name}: + ${line}`);
    else if (after.length > 0) writeFileSync(file, `${after.join('\n')}\n`);
    else rmSync(file, { force: true });
  }

  say(`API report: ${added} lines added, ${removed} removed or changed`);
  if (removed > 0) say('A removed or changed line is a break: see DEVELOPERS.md.');
  if (check && removed + added > 0) {
    throw new ScriptError('If the difference is meant, run `npm run api` and commit api/.');
  }
}

main((args) => Promise.resolve(args).then(report));
