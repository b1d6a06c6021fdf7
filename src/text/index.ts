export type { TypefaceDeserialProcs, TypefaceSerialProcs } from './blob-serial';
export { TextEncoding, type TextLike } from './encoding';
export { Font } from './font';
export type { FontArguments, VariationCoordinate } from './font-arguments';
export { FontMgr, type FontMgrOptions } from './font-mgr';
export {
  FontSlant,
  FontStyle,
  type FontStyleFields,
  type FontStyleLike,
  FontWeight,
  FontWidth,
} from './font-style';
export type { FontRequest } from './font-request';
export { FontStyleSet } from './font-style-set';
export { FontEdging, FontHinting, type FontMetrics, FontMetricsFlags } from './font-types';
export {
  type GlyphInfo,
  type GlyphRun,
  type LineMetrics,
  Paragraph,
  type TextBox,
} from './paragraph';
export { ParagraphBuilder } from './paragraph-builder';
export * from './paragraph-enums';
export type {
  ParagraphStyle,
  PlaceholderStyle,
  StrutStyle,
  TextShadow,
  TextStyle,
} from './paragraph-style';
export { FontRegistration, type FontSource, type RegisterFontOptions } from './registration';
export type { TagLike } from './tag';
export { TextBlob } from './text-blob';
export { type RunGlyphs, type RunText, TextBlobBuilder } from './text-blob-builder';
export { SerializeBehavior, Typeface, type VariationAxis } from './typeface';
