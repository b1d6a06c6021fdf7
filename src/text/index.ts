export type { TypefaceDeserialProcs, TypefaceSerialProcs } from './blob/blob-serial';
export type { RunBuffer } from './blob/run-buffer';
export { TextBlob, TextBlobIter, type TextBlobRun } from './blob/text-blob';
export { type RunGlyphs, type RunText, TextBlobBuilder } from './blob/text-blob-builder';
export { TextEncoding, type TextLike } from './fonts/encoding';
export { Font } from './fonts/font';
export type { FontArguments, VariationCoordinate } from './fonts/font-arguments';
export { FontMgr, type FontMgrOptions } from './fonts/font-mgr';
export type { FontRequest } from './fonts/font-request';
export {
  FontSlant,
  FontStyle,
  type FontStyleFields,
  type FontStyleLike,
  FontWeight,
  FontWidth,
} from './fonts/font-style';
export { FontStyleSet } from './fonts/font-style-set';
export { FontEdging, FontHinting, type FontMetrics, FontMetricsFlags } from './fonts/font-types';
export { FontRegistration, type FontSource, type RegisterFontOptions } from './fonts/registration';
export type { TagLike } from './fonts/tag';
export { SerializeBehavior, Typeface, type VariationAxis } from './fonts/typeface';
export {
  type GlyphInfo,
  type GlyphRun,
  type LineMetrics,
  Paragraph,
  type TextBox,
} from './paragraph/paragraph';
export { ParagraphBuilder } from './paragraph/paragraph-builder';
export * from './paragraph/paragraph-enums';
export type {
  ParagraphStyle,
  PlaceholderStyle,
  StrutStyle,
  TextShadow,
  TextStyle,
} from './paragraph/paragraph-style';
