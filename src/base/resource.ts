/// <reference lib="esnext.disposable" preserve="true" />

import type { InspectOptions } from 'node:util';
import { markAsOurs } from './copies';
import { SkiaError } from './errors';
import { inspectPart } from './inspect';
import { INSPECT } from './keys';

/**
 * Something that holds memory. Disposing frees it at once; forgetting to is fine, since the
 * garbage collector frees it later.
 */
export abstract class Resource {
  static {
    markAsOurs(this);
  }

  /** Frees the memory. A second call does nothing; any other use afterwards throws. */
  abstract dispose(): void;

  /** Whether the object has been disposed. */
  abstract isDisposed(): boolean;

  /** Lets `using` dispose the object. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  /** What `console.log` shows after the class's name. */
  protected summary(): object {
    return {};
  }

  /** @internal */
  [INSPECT](_?: number, options?: InspectOptions): string {
    let text: string;
    try {
      text = this.isDisposed() ? '(disposed)' : inspectPart(this.summary(), options);
    } catch {
      text = '(unusable)';
    }
    return `${this.constructor.name} ${text}`;
  }
}

const disposedError = (className: string): SkiaError =>
  new SkiaError('ERR_SKIA_DISPOSED', `This ${className} has been disposed`);

/** For a resource written in TypeScript: its content, unless that has been dropped. */
export function live<T>(content: T | undefined, className: string): T {
  if (content !== undefined) return content;
  throw disposedError(className);
}

/** For a method that would otherwise not notice that its object has been disposed. */
export function checkLive(resource: Resource, className: string): void {
  if (resource.isDisposed()) throw disposedError(className);
}
