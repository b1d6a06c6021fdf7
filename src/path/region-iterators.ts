import { checkNoSurplus } from '../base/check';
import { INSPECT } from '../base/keys';
import { IRect, type RectLike } from '../geometry';
import { toIRect } from '../geometry/convert';
import { native } from '../native/generated/path/region';
import type { Region } from './region';

/** A position in a copy of some of a region's rectangles. */
export abstract class RegionCursor {
  private edges: Int32Array = new Int32Array();
  private position = 0;

  /** Whether the last rectangle has been passed. */
  done(): boolean {
    return this.position >= this.edges.length;
  }

  /** Moves to the next rectangle. */
  next(): void {
    if (!this.done()) this.position += 4;
  }

  /** The current rectangle; all zeros when done. */
  rect(): IRect {
    return new IRect(...this.edges.subarray(this.position, this.position + 4));
  }

  /** Yields the current rectangle and the remaining ones. */
  *[Symbol.iterator](): Generator<IRect, void> {
    while (!this.done()) {
      yield this.rect();
      this.next();
    }
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.constructor.name} { ${this.done() ? 'done' : this.rect().toString()} }`;
  }

  /** @internal */
  protected load(region: Region, clip: RectLike | null): void {
    this.edges = native.rects(region, clip);
    this.position = 0;
  }
}

/** Walks a region's rectangles, top to bottom and then left to right. Later edits do not show. */
export class RegionIterator extends RegionCursor {
  private region: Region | null = null;

  /** Without a region it is done. */
  constructor(region?: Region) {
    super();
    if (region !== undefined) this.reset(region);
  }

  /** Starts again on another region. */
  reset(region: Region): void {
    this.load(region, null);
    this.region = region;
  }

  /** Starts again on the region as it is now; false if there is none. */
  rewind(): boolean {
    if (this.region) this.reset(this.region);
    return this.region !== null;
  }

  /** The region that was given, or null. */
  rgn(): Region | null {
    return this.region;
  }
}

/** Walks the parts of a region's rectangles that lie within a clip. Later edits do not show. */
export class RegionCliperator extends RegionCursor {
  constructor(region: Region, clip: RectLike) {
    super();
    this.load(region, toIRect(clip, 'clip'));
  }
}

/** A run of pixels in one row. */
export interface RegionSpan {
  /** The first pixel. */
  left: number;
  /** One past the last pixel. */
  right: number;
}

/** Walks a region's runs in row `y` between `left` and `right`. Later edits do not show. */
export class RegionSpanerator {
  private readonly edges: Int32Array;
  private position = 0;

  constructor(region: Region, y: number, left: number, right: number) {
    this.edges = native.spans(region, y, left, right);
  }

  /** The next run, or null if none remains. */
  next(): RegionSpan | null;
  next(...outs: unknown[]): RegionSpan | null {
    checkNoSurplus(outs, 'next(), which returns { left, right }');
    if (this.position >= this.edges.length) return null;
    return { left: this.edges[this.position++], right: this.edges[this.position++] };
  }

  /** Yields the remaining runs. */
  *[Symbol.iterator](): Generator<RegionSpan, void> {
    for (let span = this.next(); span; span = this.next()) yield span;
  }

  /** @internal */
  [INSPECT](): string {
    return `RegionSpanerator { remaining: ${(this.edges.length - this.position) / 2} }`;
  }
}
