import type { Box } from '../../parse/values';
import type { Piece } from '../text-layout';
import type { Span } from './spans';

/** Gathers pieces in order, nesting those of spans that have effects of their own. */
export class Layers {
  readonly pieces: Piece[] = [];
  readonly #open: { span: Span; pieces: Piece[] }[] = [];

  constructor(private readonly bounds: Box) {}

  /** Where the next pieces of a span go. */
  listFor({ layers }: Span): Piece[] {
    const open = this.#open;
    while (open.length > 0 && open[open.length - 1].span !== layers[open.length - 1]) open.pop();
    while (open.length < layers.length) {
      const span = layers[open.length];
      const { element, context } = span;
      const pieces: Piece[] = [];
      const outer = open.at(-1)?.pieces ?? this.pieces;
      outer.push({ kind: 'effects', element, context, bounds: this.bounds, pieces });
      open.push({ span, pieces });
    }
    return open.at(-1)?.pieces ?? this.pieces;
  }
}
