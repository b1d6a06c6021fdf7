// Programs that keep running while a test talks to them.

const { spawn } = require('node:child_process');
const { EventEmitter, once } = require('node:events');
const path = require('node:path');
const { ROOT } = require('../support/child');

const running = new Set();

afterAll(() => Promise.all([...running].map((service) => service.stop('SIGKILL'))));

class Service {
  stdout = '';
  stderr = '';
  #child;
  #ended;
  #changes = new EventEmitter();

  constructor(command, args, options) {
    this.#child = spawn(command, args, { cwd: ROOT, ...options });
    running.add(this);
    for (const name of ['stdout', 'stderr']) {
      this.#child[name].setEncoding('utf8').on('data', (text) => {
        this[name] += text;
        this.#changes.emit('change');
      });
    }
    this.#ended = once(this.#child, 'close').finally(() => {
      running.delete(this);
      this.#changes.emit('change');
    });
  }

  /** Waits until the program has printed this, and returns the match. */
  async printed(pattern) {
    while (!pattern.test(this.stdout)) {
      if (!running.has(this)) throw new Error(`The program ended:\n${this.stdout}${this.stderr}`);
      await once(this.#changes, 'change');
    }
    return pattern.exec(this.stdout);
  }

  /** Returns the exit status, or the signal that ended the program. */
  async stop(signal = 'SIGTERM') {
    this.#child.kill(signal);
    const [status, cause] = await this.#ended;
    return status ?? cause;
  }
}

/** `flags` are Node's. */
const startExample = (name, args, flags = []) =>
  new Service(process.execPath, [
    ...flags,
    '--import',
    'tsx',
    path.join('examples', name),
    ...args,
  ]);

module.exports = { Service, startExample };
