// Generated from the addon's "paragraphBuilder" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('paragraphBuilder') as {
  make(
    style: t.Plain<{
      textStyle?: t.Plain<{
        color?: t.ColorLike | null | undefined | null;
        foreground?: t.Native<'Paint'> | null | undefined | null;
        background?: t.Native<'Paint'> | null | undefined | null;
        fontFamilies?: readonly string[] | null | undefined | null;
        fontSize?: number | null | undefined | null;
        fontStyle?: readonly number[] | null | undefined | null;
        fontFeatures?:
          readonly t.Plain<{ name: string; value: number }>[] | null | undefined | null;
        fontArguments?:
          | t.Plain<{
              collectionIndex?: number | null;
              coordinates?: readonly t.Plain<{ axis: number; value: number }>[] | null;
              paletteIndex?: number | null;
              paletteOverrides?: readonly t.Plain<{ index: number; color: t.ColorLike }>[] | null;
            }>
          | null
          | undefined
          | null;
        fontEdging?: number | null | undefined | null;
        fontHinting?: number | null | undefined | null;
        subpixel?: boolean | null | undefined | null;
        height?: number | null | undefined | null;
        halfLeading?: boolean | null | undefined | null;
        letterSpacing?: number | null | undefined | null;
        wordSpacing?: number | null | undefined | null;
        baselineShift?: number | null | undefined | null;
        decoration?: number | null | undefined | null;
        decorationColor?: t.ColorLike | null | undefined | null;
        decorationStyle?: number | null | undefined | null;
        decorationMode?: number | null | undefined | null;
        decorationThicknessMultiplier?: number | null | undefined | null;
        shadows?:
          | readonly t.Plain<{
              color?: t.ColorLike | null;
              offset?: t.PointLike | null;
              blurSigma?: number | null;
            }>[]
          | null
          | undefined
          | null;
        locale?: string | null | undefined | null;
      }> | null;
      strutStyle?:
        | t.Plain<{
            fontFamilies?: readonly string[] | null;
            fontStyle?: readonly number[] | null;
            fontSize?: number | null;
            height?: number | null | undefined | null;
            leading?: number | null | undefined | null;
            halfLeading?: boolean | null;
            forceStrutHeight?: boolean | null;
          }>
        | null
        | undefined
        | null;
      textAlign?: number | null;
      textDirection?: number | null;
      textHeightBehavior?: number | null;
      maxLines?: number | null | undefined | null;
      ellipsis?: string | null;
      replaceTabCharacters?: boolean | null;
      renderSoftHyphens?: boolean | null;
    }>,
  ): t.Handle<'ParagraphBuilder'>;
  pushStyle(
    self: t.Native<'ParagraphBuilder'>,
    style: t.Plain<{
      color?: t.ColorLike | null | undefined | null;
      foreground?: t.Native<'Paint'> | null | undefined | null;
      background?: t.Native<'Paint'> | null | undefined | null;
      fontFamilies?: readonly string[] | null | undefined | null;
      fontSize?: number | null | undefined | null;
      fontStyle?: readonly number[] | null | undefined | null;
      fontFeatures?: readonly t.Plain<{ name: string; value: number }>[] | null | undefined | null;
      fontArguments?:
        | t.Plain<{
            collectionIndex?: number | null;
            coordinates?: readonly t.Plain<{ axis: number; value: number }>[] | null;
            paletteIndex?: number | null;
            paletteOverrides?: readonly t.Plain<{ index: number; color: t.ColorLike }>[] | null;
          }>
        | null
        | undefined
        | null;
      fontEdging?: number | null | undefined | null;
      fontHinting?: number | null | undefined | null;
      subpixel?: boolean | null | undefined | null;
      height?: number | null | undefined | null;
      halfLeading?: boolean | null | undefined | null;
      letterSpacing?: number | null | undefined | null;
      wordSpacing?: number | null | undefined | null;
      baselineShift?: number | null | undefined | null;
      decoration?: number | null | undefined | null;
      decorationColor?: t.ColorLike | null | undefined | null;
      decorationStyle?: number | null | undefined | null;
      decorationMode?: number | null | undefined | null;
      decorationThicknessMultiplier?: number | null | undefined | null;
      shadows?:
        | readonly t.Plain<{
            color?: t.ColorLike | null;
            offset?: t.PointLike | null;
            blurSigma?: number | null;
          }>[]
        | null
        | undefined
        | null;
      locale?: string | null | undefined | null;
    }>,
  ): void;
  pop(self: t.Native<'ParagraphBuilder'>): void;
  addText(self: t.Native<'ParagraphBuilder'>, text: string): void;
  addPlaceholder(
    self: t.Native<'ParagraphBuilder'>,
    placeholder: t.Plain<{
      width: number;
      height: number;
      alignment?: number | null;
      baseline?: number | null;
      baselineOffset?: number | null;
    }>,
  ): void;
  reset(self: t.Native<'ParagraphBuilder'>): void;
  build(self: t.Native<'ParagraphBuilder'>): t.Handle<'Paragraph'>;
};
