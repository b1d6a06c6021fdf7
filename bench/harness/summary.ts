// Keeps a page of results up to date: a table for each suite, with a row for each case.

import { readFileSync, writeFileSync } from 'node:fs';
import { US } from './index';
import type { Results } from './measure';
import { rounded, table } from './report';
import type { Verdict } from './targets';

/** Says only what is not usual: most targets are about our time, against the one peer or the best. */
function describe({ target, value, met }: Verdict, others: string[]): string {
  const { metric = 'time', of = US, against = [], atLeast, atMost } = target;
  const rivals = [against].flat();
  const isAll = others.length > 0 && others.every((name) => rivals.includes(name));
  const rival = rivals.length > 1 ? `the best from ${rivals[0]} on` : rivals.at(0);
  const text = [
    metric,
    of !== US && `of ${of}`,
    rival && !isAll && `to ${rival}`,
    rounded(value),
    !rival && (metric === 'memory' || metric === 'allocation') && 'MB',
    `(${[atLeast !== undefined && `≥ ${atLeast}`, atMost !== undefined && `≤ ${atMost}`].filter(Boolean).join(', ')})`,
  ];
  const words = text.filter(Boolean).join(' ');
  return met ? words : `**${words}**`;
}

export function summaryTable(cases: Map<string, Results>, verdicts: Verdict[]): string {
  const subjects = new Set([...cases.keys(), ...verdicts.map(({ subject }) => subject)]);
  const rows = [...subjects].map((subject) => {
    const { [US]: ours, ...others } = (cases.get(subject) ?? {}) as Partial<Results>;
    const own = verdicts.filter((verdict) => verdict.subject === subject);
    const names = cases.has(subject) ? Object.keys(others) : [own[0].target.against ?? []].flat();
    return [
      subject,
      ours?.time === undefined ? '' : rounded(ours.time),
      Object.entries(others)
        .map(([name, figures]) => `${name}: ${rounded(figures?.time ?? NaN)}`)
        .join('; '),
      own.map((verdict) => describe(verdict, names)).join('; '),
    ];
  });
  return table(['Case', `${US} (ms)`, 'Others (ms)', 'Found (target)'], rows);
}

/** Replaces what stands under a heading of a Markdown file, or adds the heading at its end. */
export function writeSection(file: string, title: string, text: string): void {
  const sections = readFileSync(file, 'utf8').split(/^(?=## )/m);
  const at = sections.findIndex((section) => section.startsWith(`## ${title}\n`));
  sections[at < 0 ? sections.length : at] = `## ${title}\n\n${text}`;
  writeFileSync(file, `${sections.map((section) => section.trimEnd()).join('\n\n')}\n`);
}
