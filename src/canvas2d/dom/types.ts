/**
 * One of our classes, typed also as the DOM's class of that name in a program that has the DOM's
 * types. Chart libraries ask for those, though they use only what the two have in common.
 */
export type AsDom<Ours, Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer Theirs }>
    ? Ours & Widened<Theirs, Ours>
    : Ours;

/** An intersection would refuse the operations that node-canvas has and the DOM's types lack. */
type Widened<Theirs, Ours> = [Theirs, Ours] extends [
  { globalCompositeOperation: infer Narrow },
  { globalCompositeOperation: infer Wide },
]
  ? Omit<Theirs, 'globalCompositeOperation'> & {
      get globalCompositeOperation(): Narrow;
      set globalCompositeOperation(value: Wide | Narrow);
    }
  : Theirs;
