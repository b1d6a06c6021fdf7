import { type InspectOptions, inspect } from 'node:util';

/**
 * Formats a value inside an inspect hook. Only Node passes a hook its own `inspect`: Vitest and
 * Chai pass two arguments, with options of their own that Node's function would misread.
 */
export function inspectPart(value: unknown, options: InspectOptions | undefined): string {
  return inspect(value, options && 'showHidden' in options && 'getters' in options ? options : {});
}
