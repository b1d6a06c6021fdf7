import { colorsUpTo, upTo } from './overloads';
import { type PointLike, Rect } from '../geometry';
import { native } from '../native/generated/canvas/vertices';
import { NativeObject } from '../native/object';
import type { ColorList, NumberList } from '../native/types';

/** How corners make triangles. Also `Vertices.VertexMode`. */
export enum VertexMode {
  /** Each three make one. */
  Triangles,
  /** Each makes one with the two before it. */
  TriangleStrip,
  /** Each makes one with the one before it and the first. */
  TriangleFan,
}

/** An immutable mesh of triangles, for `canvas.drawVertices`. */
export class Vertices extends NativeObject<'Vertices'> {
  /** {@link VertexMode} under Skia's name. */
  static readonly VertexMode = VertexMode;

  /**
   * Copies the corners, each with a place in the paint's shader and a colour if these are given.
   * `indices` picks corners in any order, from at most 65,536.
   */
  static MakeCopy(
    mode: VertexMode,
    positions: readonly PointLike[] | NumberList,
    texCoords?: readonly PointLike[] | NumberList | null,
    colors?: ColorList | null,
    indices?: NumberList | null,
  ): Vertices;
  /** The same, from the first `vertexCount` corners and `indexCount` indices. */
  static MakeCopy(
    mode: VertexMode,
    vertexCount: number,
    positions: readonly PointLike[] | NumberList,
    texCoords: readonly PointLike[] | NumberList | null,
    colors: ColorList | null,
    indexCount?: number,
    indices?: NumberList | null,
  ): Vertices;
  static MakeCopy(mode: VertexMode, ...args: unknown[]): Vertices {
    const count = typeof args[0] === 'number' ? args.shift() : undefined;
    const [indexCount] = count === undefined ? [] : args.splice(3, 1);
    const [positions, texCoords, colors, indices] = args as [
      NumberList,
      NumberList?,
      ColorList?,
      NumberList?,
    ];
    return new Vertices(
      native.makeCopy(
        mode,
        upTo(count, positions, 'positions', 2),
        upTo(count, texCoords, 'texCoords', 2),
        colorsUpTo(count, colors),
        indexCount === 0 ? null : upTo(indexCount, indices, 'indices'),
      ),
    );
  }

  /** A box around the positions; empty if they are too few for a triangle. */
  bounds(): Rect {
    return Rect.MakeLTRB(...native.bounds(this));
  }

  /** A number that no other mesh has. */
  uniqueID(): number {
    return native.uniqueID(this);
  }

  /** Roughly the bytes that the mesh takes. */
  approximateSize(): number {
    return native.approximateSize(this);
  }

  protected override summary(): object {
    return { bounds: this.bounds() };
  }
}
