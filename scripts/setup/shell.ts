import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

/** The root of the checkout. */
export const ROOT = path.resolve(__dirname, '../..');

/** A failure whose message says everything, so that no stack is printed. */
export class ScriptError extends Error {}

const children = new Set<ChildProcess>();
process.once('exit', () => {
  for (const child of children) child.kill();
});

function finish(command: string, args: string[], options: SpawnOptions): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd: ROOT, ...options });
    children.add(child);
    let output = '';
    let errors = '';
    child.stdout?.setEncoding('utf8').on('data', (text: string) => (output += text));
    child.stderr?.setEncoding('utf8').on('data', (text: string) => (errors += text));
    child.on('error', (error) => {
      reject(new ScriptError(`Could not run ${command}: ${error.message}`));
    });
    child.on('close', (status, signal) => {
      children.delete(child);
      const line = [command, ...args].join(' ').slice(0, 200);
      if (status === 0) resolve(output);
      else reject(new ScriptError(`${line} ended with ${signal ?? status}\n${errors}`.trim()));
    });
  });
}

/** Runs a program and returns what it printed. */
export function capture(command: string, args: string[], options?: SpawnOptions): Promise<string> {
  return finish(command, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
}

/** Runs a program on this terminal. */
export async function run(command: string, args: string[], options?: SpawnOptions): Promise<void> {
  await finish(command, args, { stdio: 'inherit', ...options });
}

/** Runs a script of an installed package, such as `typescript/bin/tsc`. */
export function runPackage(script: string, args: string[], options?: SpawnOptions): Promise<void> {
  return run(process.execPath, [path.join(ROOT, 'node_modules', script), ...args], options);
}

/** Finds the first of these programs on the PATH. */
export function which(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names
    .flatMap((name) => folders.map((folder) => path.resolve(folder, name + suffix)))
    .find((file) => existsSync(file));
}

/** Reports progress, on stderr so that a command's own output stays clean. */
export function say(message: string): void {
  console.error(`[skia-direct] ${message}`);
}

/** Runs the body of a script and turns its failure into an exit status. */
export function main(body: (args: string[]) => Promise<void>): void {
  body(process.argv.slice(2)).catch((error: unknown) => {
    if (error instanceof ScriptError) say(error.message);
    else console.error(error);
    process.exitCode = 1;
  });
}
