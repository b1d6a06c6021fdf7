// Gives classes the shape that Web IDL prescribes, which libraries that wrap or copy them rely on.

import { nameInterface } from './idl';

interface InterfaceShape {
  /** How many arguments each method needs, where its parameter list says otherwise. */
  lengths?: Record<string, number>;
  /** The members that are not public, and so are left out of a `for...in`. */
  internal?: readonly string[];
}

/**
 * Names a class, and makes the members of its abstract bases its prototype's own, and enumerable.
 * The bases still construct its instances, but drop out of their prototype chain.
 */
export function defineInterface(
  type: { prototype: object },
  name: string,
  { lengths = {}, internal = [] }: InterfaceShape = {},
): void {
  const { prototype } = type;
  const members: PropertyDescriptorMap = {};
  for (let from = prototype; from !== Object.prototype; from = Reflect.getPrototypeOf(from) ?? {}) {
    for (const key of Reflect.ownKeys(from)) {
      if (Object.hasOwn(members, key)) continue;
      const enumerable =
        typeof key === 'string' && key !== 'constructor' && !internal.includes(key);
      members[key] = { ...Object.getOwnPropertyDescriptor(from, key), enumerable };
    }
  }
  Object.setPrototypeOf(Object.defineProperties(prototype, members), Object.prototype);
  for (const [key, value] of Object.entries({ constructor: 0, ...lengths }))
    Object.defineProperty(members[key].value, 'length', { value });
  nameInterface(type, name);
}
