import { checkObject } from '../../base/check';
import type { ColorLike } from '../../css/color-like';
import { type TagLike, toTag } from './tag';

/** A place on one axis of a variable font. */
export interface VariationCoordinate<Tag = number> {
  axis: Tag;
  value: number;
}

/** Which instance of a font to make. */
export interface FontArguments {
  /** The face within a collection. `Typeface.makeClone` always keeps its own. */
  collectionIndex?: number;
  /** Coordinates, as a list or by tag: `{ wght: 650 }`. Values are held within their axes. */
  variationDesignPosition?:
    readonly VariationCoordinate<TagLike>[] | Readonly<Record<string, number>>;
  /** One of a colour font's palettes, and entries to replace in it. */
  palette?: { index?: number; overrides?: readonly { index: number; color: ColorLike }[] };
}

/** Either form of a position as a list with numeric tags. */
export function toCoordinates(
  position: FontArguments['variationDesignPosition'],
  name: string,
): VariationCoordinate[] {
  const list = Array.isArray(position)
    ? (position as VariationCoordinate<TagLike>[])
    : Object.entries(checkObject(position ?? {}, name) as Record<string, number>).map(
        ([axis, value]) => ({ axis, value }),
      );
  return list.map((coordinate) => ({
    axis: toTag(checkObject(coordinate, `each of ${name}`).axis, 'axis'),
    value: coordinate.value,
  }));
}

/** The form that the addon reads. */
export function toNativeArguments(fontArguments: FontArguments) {
  const { collectionIndex, variationDesignPosition, palette } = checkObject(
    fontArguments,
    'fontArguments',
  );
  return {
    collectionIndex,
    coordinates: toCoordinates(variationDesignPosition, 'variationDesignPosition'),
    paletteIndex: palette?.index,
    paletteOverrides: palette?.overrides,
  };
}
