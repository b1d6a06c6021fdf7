// Describes the command line: a line for each command, argument, flag and choice.

import type { Command } from 'commander';

export function describeCommand(command: Command, parent = ''): string[] {
  const name = `${parent}${command.name()}`;
  const facts = [''];
  for (const alias of command.aliases()) facts.push(`is also ${alias}`);
  command.registeredArguments.forEach((argument, i) => {
    const text = argument.name() + (argument.variadic ? '...' : '');
    facts.push(`argument ${i + 1} ${argument.required ? `<${text}>` : `[${text}]`}`);
  });
  for (const option of command.options) {
    const flag = option.long ?? option.flags;
    const value = option.flags.replace(/^[^<[]*/, '');
    facts.push([flag, value, option.mandatory && '(required)'].filter(Boolean).join(' '));
    if (option.short) facts.push(`${flag} is also ${option.short}`);
    for (const choice of option.argChoices ?? []) facts.push(`${flag} accepts ${choice}`);
    if (option.defaultValue !== undefined) {
      facts.push(`${flag} defaults to ${JSON.stringify(option.defaultValue)}`);
    }
  }
  return [
    ...facts.map((fact) => `${name} ${fact}`.trim()),
    ...command.commands.flatMap((inner) => describeCommand(inner, `${name} `)),
  ].sort();
}
