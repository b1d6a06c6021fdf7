// What the scenes of the everyday suite have in common.

import type { Canvas, CanvasRenderingContext2D } from 'skia-direct/canvas';
import { HEIGHT, type Library, WIDTH } from '../harness/canvases';

/** A finished canvas. `done` runs once it has been encoded. */
export interface Drawn {
  canvas: Canvas;
  done?: () => void;
}

/** Sets up, untimed, and gives the function that draws one picture from nothing. */
export type Scene = (library: Library) => Awaitable<() => Awaitable<Drawn>>;

type Awaitable<T> = T | Promise<T>;

export const COLORS = ['#2563eb', '#f97316', '#16a34a', '#dc2626', '#9333ea', '#0891b2'];

/** Repeatable numbers from 0 to 1. */
export function randomFrom(seed: number): () => number {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** A random walk that stays between 0 and 100. */
export function walk(count: number, seed: number, step = 6): number[] {
  const random = randomFrom(seed);
  let value = 50;
  return Array.from({ length: count }, () => {
    value = Math.abs(value + (random() - 0.5) * step);
    return (value = Math.min(value, 200 - value));
  });
}

/** A white canvas with this many device pixels to each of the drawing's. */
export function blank(library: Library, scale = 1): [Canvas, CanvasRenderingContext2D] {
  const canvas = library.create(WIDTH * scale, HEIGHT * scale);
  const ctx = canvas.getContext('2d');
  ctx.scale(scale, scale);
  ctx.fillStyle = '#fff';
  ctx.fillRect(0, 0, WIDTH, HEIGHT);
  return [canvas, ctx];
}

/** A scene that needs nothing but a context, and numbers that are the same each time. */
export const byHand =
  (draw: (ctx: CanvasRenderingContext2D, random: () => number) => void, scale = 1): Scene =>
  (library) =>
  () => {
    const [canvas, ctx] = blank(library, scale);
    draw(ctx, randomFrom(1));
    return { canvas };
  };
