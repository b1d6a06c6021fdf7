import { type ChildProcess, fork } from 'node:child_process';
import path from 'node:path';
import type { Commands } from './worker';

/** The parent's end of a contender's process. */
export class Contestant {
  readonly #child: ChildProcess;
  readonly #ended: Promise<never>;

  constructor(
    readonly name: string,
    env: Record<string, string> = {},
  ) {
    this.#child = fork(path.join(__dirname, 'worker.ts'), {
      execArgv: ['--require', require.resolve('tsx/cjs'), '--expose-gc'],
      env: { ...process.env, ...env },
      serialization: 'advanced',
      // Whatever a contender prints stays out of the report.
      stdio: ['ignore', 2, 2, 'ipc'],
    });
    this.#ended = new Promise((_, reject) => {
      this.#child.on('error', reject).on('exit', (status, signal) => {
        reject(new Error(`${name} ended with ${signal ?? status}`));
      });
    });
    this.#ended.catch(() => undefined);
  }

  call<Name extends keyof Commands>(
    name: Name,
    ...args: Parameters<Commands[Name]>
  ): Promise<Awaited<ReturnType<Commands[Name]>>> {
    type Result = Awaited<ReturnType<Commands[Name]>>;
    const answer = new Promise<Result>((resolve) => {
      this.#child.once('message', (message: { result: Result }) => resolve(message.result));
      this.#child.send([name, ...args]);
    });
    return Promise.race([answer, this.#ended]);
  }

  stop(): void {
    this.#child.kill();
  }
}
