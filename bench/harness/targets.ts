import { type Metric, type Target, US } from './index';
import type { Results } from './measure';

/** A target with what was found. */
export interface Verdict {
  /** The case, or the cases of a mean. */
  subject: string;
  target: Target;
  value: number;
  met: boolean;
}

const MORE_IS_BETTER: Metric[] = ['throughput', 'psnr'];

function valueOf({ metric = 'time', of = US, against }: Target, results: Results): number {
  const figure = (name: string): number => {
    const value = name in results ? results[name][metric] : undefined;
    if (value === undefined) throw new Error(`A target needs the ${metric} of ${name}`);
    return value;
  };
  if (against === undefined) return figure(of);
  const rivals = [against].flat().map(figure);
  const best = MORE_IS_BETTER.includes(metric) ? Math.max(...rivals) : Math.min(...rivals);
  if (metric !== 'psnr') return figure(of) / best;
  // Two exact outputs are both infinitely good.
  return figure(of) === best ? 0 : figure(of) - best;
}

/** Judges a target on one case's results, or on the geometric mean over several. */
export function judge(subject: string, target: Target, cases: Results[]): Verdict {
  const { atLeast = -Infinity, atMost = Infinity } = target;
  if (atLeast === -Infinity && atMost === Infinity) throw new Error('A target needs a bound');
  const product = cases.reduce((total, results) => total * valueOf(target, results), 1);
  const value = product ** (1 / cases.length);
  return { subject, target, value, met: value >= atLeast && value <= atMost };
}
