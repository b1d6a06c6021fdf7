interface Shelf {
  top: number;
  height: number;
  used: number;
}

/** Packs rectangles left to right into rows, each as tall as the rectangle that opened it. */
export class Shelves {
  private readonly shelves: Shelf[] = [];
  private bottom = 0;

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {}

  /** The top-left corner of a free place, which is then taken; null if there is none. */
  place(width: number, height: number): [number, number] | null {
    if (width > this.width) return null;
    let best: Shelf | undefined;
    for (const shelf of this.shelves) {
      const fits = height <= shelf.height && shelf.used + width <= this.width;
      if (fits && shelf.height < (best?.height ?? Infinity)) best = shelf;
    }
    const wasteful = !best || best.height > 1.5 * height;
    if (wasteful && this.bottom + height <= this.height) {
      best = { top: this.bottom, height, used: 0 };
      this.shelves.push(best);
      this.bottom += height;
    }
    if (!best) return null;
    best.used += width;
    return [best.used - width, best.top];
  }
}
