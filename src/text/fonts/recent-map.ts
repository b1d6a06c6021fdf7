/** A cache that keeps at least the `size` entries used last, and at most twice as many. */
export class RecentMap<Value extends object | null> {
  #recent = new Map<string, Value>();
  #older = new Map<string, Value>();

  constructor(private readonly size: number) {}

  get(key: string): Value | undefined {
    const recent = this.#recent.get(key);
    if (recent !== undefined) return recent;
    const older = this.#older.get(key);
    return older === undefined ? undefined : this.set(key, older);
  }

  values(): Value[] {
    return [...this.#older.values(), ...this.#recent.values()];
  }

  set(key: string, value: Value): Value {
    if (this.#recent.size >= this.size) {
      this.#older = this.#recent;
      this.#recent = new Map();
    }
    this.#recent.set(key, value);
    return value;
  }
}
