// Contenders that are skia-direct again, with more work or fewer cores.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { Case, Contender, Target } from './index';

/** Ten times, and a fifth more for noise and for outgrowing the processor's caches. */
const IN_PROPORTION = { of: '10x', against: '1x', atMost: 12 };

/** The same work at a usual size and at ten times that size. */
export const tenTimes = (
  name: string,
  at: (times: number) => Contender,
  memory?: Target,
): Case => ({
  name,
  contenders: { '1x': at(1), '10x': at(10) },
  equivalence: false,
  targets: [IN_PROPORTION, memory ?? { metric: 'memory', ...IN_PROPORTION }],
  rounds: 9,
});

/** Confines all of a contender's threads to one core. It needs Linux's `taskset`. */
export const onOneCore =
  (contender: Contender): Contender =>
  (context) => {
    const core = /Cpus_allowed_list:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1];
    execFileSync('taskset', ['--all-tasks', '--cpu-list', '--pid', core ?? '0', `${process.pid}`]);
    return contender(context);
  };
