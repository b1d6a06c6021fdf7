// `npm run bench`. The report goes to stdout as Markdown, and progress to stderr.

import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { main, ScriptError } from '../scripts/setup/shell';
import { loadSuite, sharedPath } from './harness';
import { measure, type Results, type Settings } from './harness/measure';
import { preamble, resultsTable, targetsTable } from './harness/report';
import { summaryTable, writeSection } from './harness/summary';
import { judge, type Verdict } from './harness/targets';

const USAGE = `Usage: npm run bench -- [options] [words...]

Runs the cases whose file name, suite title or own name contains each of the words.

  --cpu          time by the CPU's clock, for a busy machine
  --rounds N     turns for each contender (default 15)
  --save FOLDER  write each output there as a PNG
  --write FILE   bring the tables of that page up to date, for the suites that run whole
  --strict       fail if a target is missed
  --list         list the cases
  --cases FOLDER take suites from there instead of bench/cases`;

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        cpu: { type: 'boolean', default: false },
        rounds: { type: 'string', default: '15' },
        save: { type: 'string' },
        write: { type: 'string' },
        strict: { type: 'boolean' },
        list: { type: 'boolean' },
        cases: { type: 'string', default: path.join(__dirname, 'cases') },
        help: { type: 'boolean' },
      },
    });
  } catch (error) {
    throw new ScriptError(`${(error as Error).message}\n\n${USAGE}`);
  }
}

function select(folder: string, words: string[]) {
  return readdirSync(folder)
    .filter((name) => /\.[jt]s$/.test(name))
    .sort()
    .map((name) => {
      const file = path.resolve(folder, name);
      const suite = loadSuite(file);
      const cases = suite.cases.filter((benchmark) => {
        const text = `${name} ${suite.title} ${benchmark.name}`.toLowerCase();
        return words.every((word) => text.includes(word.toLowerCase()));
      });
      return { file, suite, cases };
    })
    .filter(({ cases }) => cases.length > 0);
}

async function runSuite(
  { file, suite, cases }: ReturnType<typeof select>[number],
  settings: Settings,
  page: string | undefined,
): Promise<Verdict[]> {
  const measured = new Map<string, Results>();
  const verdicts: Verdict[] = [];
  const notes: string[] = [];
  for (const benchmark of cases) {
    const { name, targets = [] } = benchmark;
    if (benchmark.needsShared && !existsSync(sharedPath())) {
      notes.push(`- ${name}: skipped, ../shared is missing`);
      continue;
    }
    console.error(`${suite.title}: ${name}`);
    try {
      const results = await measure(file, suite.cases.indexOf(benchmark), benchmark, settings);
      measured.set(name, results);
      verdicts.push(...targets.map((target) => judge(name, target, [results])));
    } catch (error) {
      notes.push(`- ${name}: **failed**. ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
  for (const target of suite.meanTargets ?? []) {
    const members = suite.cases.filter(({ name }) => target.cases?.test(name) ?? true);
    const results = members.map(({ name }) => measured.get(name)).filter((found) => !!found);
    // A mean over some of its cases would be another target.
    if (results.length < members.length) continue;
    verdicts.push(judge(`geometric mean of ${results.length}`, target, results));
  }

  console.log(`## ${suite.title}\n`);
  if (measured.size > 0) console.log(resultsTable(measured));
  if (verdicts.length > 0) console.log(targetsTable(verdicts));
  if (notes.length > 0) console.log(`${notes.join('\n')}\n`);
  if (page && measured.size === suite.cases.length)
    writeSection(page, suite.title, summaryTable(measured, verdicts));
  return verdicts;
}

main(async (args) => {
  const { values, positionals } = parse(args);
  if (values.help) {
    console.log(USAGE);
    return;
  }
  const settings = { cpu: values.cpu, rounds: Number(values.rounds), save: values.save };
  if (!Number.isInteger(settings.rounds) || settings.rounds < 1) {
    throw new ScriptError(`Expected --rounds to be 1 or more, got ${values.rounds}`);
  }
  const selection = select(values.cases, positionals);
  if (selection.length === 0) throw new ScriptError(`No case matches ${positionals.join(' ')}`);
  if (values.list) {
    for (const { suite, cases } of selection) {
      for (const { name } of cases) console.log(`${suite.title}: ${name}`);
    }
    return;
  }

  console.log(preamble(settings));
  if (values.write && positionals.length === 0)
    writeSection(values.write, 'Machine', preamble(settings));
  const verdicts: Verdict[] = [];
  for (const entry of selection) verdicts.push(...(await runSuite(entry, settings, values.write)));
  const met = verdicts.filter((verdict) => verdict.met).length;
  console.log(`${met} of ${verdicts.length} targets met.`);
  if (values.strict && met < verdicts.length) process.exitCode = 1;
});
