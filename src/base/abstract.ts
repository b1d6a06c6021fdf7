/** Puts abstract methods on a class's prototype, where they tell a subclass what it lacks. */
export function declareAbstract<T extends object>(
  type: { prototype: T; name: string },
  ...methods: (keyof T & string)[]
): void {
  for (const method of methods) {
    const value = (): never => {
      throw new TypeError(`A subclass of ${type.name} has to implement ${method}`);
    };
    Object.defineProperty(type.prototype, method, { value, writable: true, configurable: true });
  }
}
