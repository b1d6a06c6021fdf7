// The little of a DOM element that libraries use on a canvas or an image.

import { typeError } from '../../base/errors';
import { Drawable } from '../drawable';
import { isObject, requireArguments, toText } from '../idl';

/** What a listener is given. */
export interface ElementEvent {
  /** `'load'` or `'error'` for an image. */
  readonly type: string;
  /** The canvas or image. */
  readonly target?: unknown;
  /** Why an image could not be loaded. */
  readonly error?: Error;
}

/** A function, or an object that has one. */
export type ElementListener =
  | ((event: ElementEvent) => void)
  | {
      /** Called with the event. */
      handleEvent(event: ElementEvent): void;
    };

/** HTML's names are the same in either case. */
const toName = (name: unknown): string => toText(name).toLowerCase();

/** The base of `Canvas` and `Image`: attributes and listeners. */
export abstract class ElementLike extends Drawable {
  #attributes: Map<string, string> | undefined;
  /** For each type, its listeners and whether each is to be called only once. */
  #listeners: Map<string, Map<ElementListener, boolean>> | undefined;

  /** Acts on an attribute that has been set, or with null removed. */
  protected abstract applyAttribute(name: string, value: string | null): void;

  /** Notes the attribute that a property stands for. */
  protected reflect(name: string, value: string): void {
    (this.#attributes ??= new Map<string, string>()).set(name, value);
  }

  /** Whether anything has asked to hear of events. */
  protected hasListeners(): boolean {
    return this.#listeners !== undefined;
  }

  /** An attribute's text; null if it has not been set. */
  getAttribute(name: string): string | null {
    return this.#attributes?.get(toName(name)) ?? null;
  }

  /** Whether an attribute has been set. */
  hasAttribute(name: string): boolean {
    return this.getAttribute(name) !== null;
  }

  /** Keeps an attribute. Only `width`, `height` and an image's `src` and `alt` have any effect. */
  setAttribute(name: string, value: string): void {
    requireArguments(arguments.length, 2, 'setAttribute');
    const [key, text] = [toName(name), toText(value)];
    this.applyAttribute(key, text);
    this.reflect(key, text);
  }

  /** Forgets an attribute. */
  removeAttribute(name: string): void {
    const key = toName(name);
    if (!this.hasAttribute(key)) return;
    this.applyAttribute(key, null);
    this.#attributes?.delete(key);
  }

  /** Listens for an image's `load` or `error`, which come after the code that set `src` has ended. */
  addEventListener(
    type: string,
    listener: ElementListener | null,
    options?: boolean | { once?: boolean; capture?: boolean; passive?: boolean },
  ): void {
    if (listener == null) return;
    if (!isObject(listener)) throw typeError('listener', 'a function', listener);
    const [all, key] = [(this.#listeners ??= new Map()), toText(type)];
    const listeners = this.#listeners.get(key) ?? new Map<ElementListener, boolean>();
    if (!listeners.has(listener)) listeners.set(listener, isObject(options) && !!options.once);
    all.set(key, listeners);
  }

  /** Stops a listener. */
  removeEventListener(type: string, listener: ElementListener | null, _options?: unknown): void {
    if (listener) this.#listeners?.get(toText(type))?.delete(listener);
  }

  /** Calls the listeners for the event's type. */
  dispatchEvent(event: ElementEvent): boolean {
    if (!isObject(event)) throw typeError('event', 'an event', event);
    const listeners = this.#listeners?.get(event.type);
    for (const [listener, once] of [...(listeners ?? [])]) {
      if (!listeners?.has(listener)) continue;
      if (once) listeners.delete(listener);
      if (typeof listener === 'function') listener.call(this, event);
      else listener.handleEvent(event);
    }
    return true;
  }
}

/** A size attribute's number, which may have a unit after it; undefined if it has none. */
export function parseSize(text: string | null): number | undefined {
  const size = parseInt(text ?? '', 10);
  return size >= 0 && size < 2 ** 31 ? size | 0 : undefined;
}
