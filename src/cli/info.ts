import type { ProbeResult } from '../codec/formats';
import type { FormatOptions } from '../codec/options';
import { probe } from '../image/probe';
import { listInputs, sourceOf } from './inputs';
import { type Report, messageOf, nameOf, printable, printableJson } from './report';

export interface InfoFlags extends FormatOptions {
  json?: boolean;
}

function describe({
  format,
  width,
  height,
  orientation,
  frames,
  hasAlpha,
  profile,
}: ProbeResult): string {
  const facts = [
    `${format} ${width}x${height}`,
    hasAlpha && 'alpha',
    frames > 1 && `${frames} frames`,
    orientation > 1 && `orientation ${orientation}`,
    profile !== null && `profile "${profile}"`,
  ];
  return facts.filter(Boolean).join(', ');
}

export async function info(
  names: string[],
  { json, formats }: InfoFlags,
  report: Report,
): Promise<void> {
  const entries: object[] = [];
  for (const { file } of listInputs(names, report)) {
    try {
      const result = probe(await sourceOf(file), { formats });
      entries.push({ file, ...result });
      if (!json) console.log(printable(`${nameOf(file)}: ${describe(result)}`));
    } catch (error) {
      entries.push({
        file,
        error: { code: (error as { code?: string }).code, message: messageOf(error) },
      });
      report.fail(file, error);
    }
  }
  if (json) console.log(printableJson(entries));
}
