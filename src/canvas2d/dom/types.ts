/**
 * One of our classes, typed also as the DOM's class of that name in a program that has the DOM's
 * types. Chart libraries ask for those, though they use only what the two have in common.
 */
export type AsDom<Ours, Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer Theirs }> ? Ours & Theirs : Ours;
