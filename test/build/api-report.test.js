const fs = require('node:fs');
const path = require('node:path');
const { runInChild } = require('../support/child');
const { tempDir } = require('../support/temp');

const DECLARATIONS = `
  declare class Base { dispose(): void; protected inner(): void }
  interface Hidden { depth: number }
  export interface Options { size?: number; hidden: Hidden }
  export interface Fewer extends Partial<Omit<Options, 'size'>> {}
  export type Format = 'png' | 'jpeg';
  export declare class Shape extends Base {
    #private;
    private constructor();
    /** A comment. */
    static Make(options?: Options): Shape;
    readonly id: number;
    get width(): number;
    move(x: number): void;
    move(to: [
      number,
      number
    ]): void;
  }
  export declare namespace Shape { enum Op { Union = 2 } }
  export declare class Failure extends Error { constructor(code: string) }
  export declare function load<T>(from: T): Promise<T>;
  export declare const LIMIT = 5;
  export {};`;

test('the API report has a line for each promise, and for nothing else', () => {
  const file = path.join(tempDir(), 'index.d.ts');
  fs.writeFileSync(file, DECLARATIONS);
  const { library, command } = runInChild(
    (file) => {
      const { Command, Option } = require('commander');
      const program = new Command('tool');
      program
        .command('make')
        .argument('[files...]')
        .requiredOption('-w, --width <pixels>')
        .addOption(new Option('--fit <how>').choices(['cover', 'fill']).default('fill'));
      return {
        library: require('./scripts/api/library.ts').describeLibrary([file])[0],
        command: require('./scripts/api/command.ts').describeCommand(program),
      };
    },
    { args: [file], flags: ['--require', 'tsx/cjs'] },
  );
  expect(library).toEqual([
    'Failure class',
    'Failure extends Error',
    'Failure new(code: string)',
    'Fewer interface',
    'Fewer#hidden?: Hidden',
    "Format type | 'jpeg'",
    "Format type | 'png'",
    'LIMIT = 5',
    'Options interface',
    'Options#hidden: Hidden',
    'Options#size?: number',
    'Shape class',
    'Shape#dispose(): void',
    'Shape#id: number (readonly)',
    'Shape#move(to: [ number, number ]): void',
    'Shape#move(x: number): void',
    'Shape#width get(): number',
    'Shape.Make(options?: Options): Shape',
    'Shape.Op enum',
    'Shape.Op.Union = 2',
    'load<T>(from: T): Promise<T>',
    '(not exported) Hidden interface',
    '(not exported) Hidden#depth: number',
  ]);
  expect(command).toEqual([
    'tool',
    'tool make',
    'tool make --fit <how>',
    'tool make --fit accepts cover',
    'tool make --fit accepts fill',
    'tool make --fit defaults to "fill"',
    'tool make --width <pixels> (required)',
    'tool make --width is also -w',
    'tool make argument 1 [files...]',
  ]);
});
