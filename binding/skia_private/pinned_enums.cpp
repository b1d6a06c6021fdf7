// The released numbers of every enum that crosses from JavaScript or is written into stored bytes.
// Skia renumbers some between milestones. If an assertion fails after an upgrade, the numbers here
// stay: give that enum a Js<> which translates them. test/native/pinned-enums.test.js holds the
// TypeScript enums to this list, and finds those that it lacks.
#include <initializer_list>

#include "include/core/SkAlphaType.h"
#include "include/core/SkBlendMode.h"
#include "include/core/SkBlurTypes.h"
#include "include/core/SkCanvas.h"
#include "include/core/SkClipOp.h"
#include "include/core/SkColor.h"
#include "include/core/SkColorType.h"
#include "include/core/SkContourMeasure.h"
#include "include/core/SkFont.h"
#include "include/core/SkFontMetrics.h"
#include "include/core/SkFontStyle.h"
#include "include/core/SkFontTypes.h"
#include "include/core/SkImage.h"
#include "include/core/SkImageFilter.h"
#include "include/core/SkImageInfo.h"
#include "include/core/SkMatrix.h"
#include "include/core/SkPaint.h"
#include "include/core/SkPath.h"
#include "include/core/SkPathBuilder.h"
#include "include/core/SkPathTypes.h"
#include "include/core/SkRRect.h"
#include "include/core/SkRegion.h"
#include "include/core/SkSamplingOptions.h"
#include "include/core/SkStrokeRec.h"
#include "include/core/SkSurface.h"
#include "include/core/SkSurfaceProps.h"
#include "include/core/SkTileMode.h"
#include "include/core/SkTypeface.h"
#include "include/core/SkVertices.h"
#include "include/effects/Sk1DPathEffect.h"
#include "include/effects/SkGradient.h"
#include "include/effects/SkHighContrastFilter.h"
#include "include/effects/SkRuntimeEffect.h"
#include "include/effects/SkTrimPathEffect.h"
#include "include/encode/SkJpegEncoder.h"
#include "include/gpu/ganesh/GrTypes.h"
#include "include/pathops/SkPathOps.h"
#include "include/sksl/SkSLVersion.h"
#include "include/utils/SkShadowUtils.h"
#include "modules/skparagraph/include/DartTypes.h"
#include "modules/skparagraph/include/TextStyle.h"
#include "raster/frame.h"

namespace sd {
namespace {

namespace layout = skia::textlayout;

template <class Enum>
struct Pin {
  constexpr Pin(Enum value, std::optional<int> number = {}) : value(value), number(number) {}
  Enum value;
  std::optional<int> number;
};

// As in an enum, a value without a number has the one after the last.
template <class Enum>
constexpr bool areNumbered(std::initializer_list<Pin<Enum>> pins) {
  int next = 0;
  for (const auto& [value, number] : pins) {
    next = number.value_or(next);
    if (static_cast<int>(value) != next++) return false;
  }
  return true;
}

#define PIN(name, Enum, ...)                 \
  static_assert([] {                         \
    using enum Enum;                         \
    return areNumbered<Enum>({__VA_ARGS__}); \
  }(), "The numbers of " #name " have moved")

// Geometry.
PIN(MatrixScaleToFit, SkMatrix::ScaleToFit, kFill_ScaleToFit, kStart_ScaleToFit, kCenter_ScaleToFit,
    kEnd_ScaleToFit);
PIN(MatrixTypeMask, SkMatrix::TypeMask, kIdentity_Mask, kTranslate_Mask, kScale_Mask,
    {kAffine_Mask, 4}, {kPerspective_Mask, 8});
PIN(RRectCorner, SkRRect::Corner, kUpperLeft_Corner, kUpperRight_Corner, kLowerRight_Corner,
    kLowerLeft_Corner);
PIN(RRectType, SkRRect::Type, kEmpty_Type, kRect_Type, kOval_Type, kSimple_Type, kNinePatch_Type,
    kComplex_Type);

// Pixels and images.
PIN(AlphaType, SkAlphaType, kUnknown_SkAlphaType, kOpaque_SkAlphaType, kPremul_SkAlphaType,
    kUnpremul_SkAlphaType);
PIN(ColorType, SkColorType, kUnknown_SkColorType, kAlpha_8_SkColorType, kRGB_565_SkColorType,
    kARGB_4444_SkColorType, kRGBA_8888_SkColorType, kRGB_888x_SkColorType, kBGRA_8888_SkColorType,
    kRGBA_1010102_SkColorType, kBGRA_1010102_SkColorType, kRGB_101010x_SkColorType,
    kBGR_101010x_SkColorType, kBGR_101010x_XR_SkColorType, kBGRA_10101010_XR_SkColorType,
    kRGBA_10x6_SkColorType, kGray_8_SkColorType, kRGBA_F16Norm_SkColorType, kRGBA_F16_SkColorType,
    kRGB_F16F16F16x_SkColorType, kRGBA_F32_SkColorType, kR8G8_unorm_SkColorType,
    kA16_float_SkColorType, kR16_float_SkColorType, kR16G16_float_SkColorType,
    kA16_unorm_SkColorType, kR16_unorm_SkColorType, kR16G16_unorm_SkColorType,
    kR16G16B16A16_unorm_SkColorType, kSRGBA_8888_SkColorType, kR8_unorm_SkColorType);
PIN(YUVColorSpace, SkYUVColorSpace, kJPEG_Full_SkYUVColorSpace, kRec601_Limited_SkYUVColorSpace,
    kRec709_Full_SkYUVColorSpace, kRec709_Limited_SkYUVColorSpace,
    kBT2020_8bit_Full_SkYUVColorSpace, kBT2020_8bit_Limited_SkYUVColorSpace,
    kBT2020_10bit_Full_SkYUVColorSpace, kBT2020_10bit_Limited_SkYUVColorSpace,
    kBT2020_12bit_Full_SkYUVColorSpace, kBT2020_12bit_Limited_SkYUVColorSpace,
    kBT2020_16bit_Full_SkYUVColorSpace, kBT2020_16bit_Limited_SkYUVColorSpace,
    kFCC_Full_SkYUVColorSpace, kFCC_Limited_SkYUVColorSpace, kSMPTE240_Full_SkYUVColorSpace,
    kSMPTE240_Limited_SkYUVColorSpace, kYDZDX_Full_SkYUVColorSpace, kYDZDX_Limited_SkYUVColorSpace,
    kGBR_Full_SkYUVColorSpace, kGBR_Limited_SkYUVColorSpace, kYCgCo_8bit_Full_SkYUVColorSpace,
    kYCgCo_8bit_Limited_SkYUVColorSpace, kYCgCo_10bit_Full_SkYUVColorSpace,
    kYCgCo_10bit_Limited_SkYUVColorSpace, kYCgCo_12bit_Full_SkYUVColorSpace,
    kYCgCo_12bit_Limited_SkYUVColorSpace, kYCgCo_16bit_Full_SkYUVColorSpace,
    kYCgCo_16bit_Limited_SkYUVColorSpace, kIdentity_SkYUVColorSpace);
PIN(FilterMode, SkFilterMode, kNearest, kLinear);
PIN(MipmapMode, SkMipmapMode, kNone, kNearest, kLinear);
PIN(RescaleGamma, SkImage::RescaleGamma, kSrc, kLinear);
PIN(RescaleMode, SkImage::RescaleMode, kNearest, kLinear, kRepeatedLinear, kRepeatedCubic);
PIN(BitDepth, SkImages::BitDepth, kU8, kF16);
PIN(PixelFormat, PixelFormat, Rgba8888, Bgra8888, Rgb888, Gray8, Rgb565, RgbaF16, I420, Nv12);
PIN(chromaSubsampling, SkJpegEncoder::Downsample, k420, k422, k444);

// Paths.
PIN(PathFillType, SkPathFillType, kWinding, kEvenOdd, kInverseWinding, kInverseEvenOdd);
PIN(FillType, SkPathFillType, kWinding, kEvenOdd, kInverseWinding, kInverseEvenOdd);
PIN(PathDirection, SkPathDirection, kCW, kCCW);
PIN(PathVerb, SkPathVerb, kMove, kLine, kQuad, kConic, kCubic, kClose);
PIN(PathSegmentMask, SkPathSegmentMask, {kLine_SkPathSegmentMask, 1}, kQuad_SkPathSegmentMask,
    {kConic_SkPathSegmentMask, 4}, {kCubic_SkPathSegmentMask, 8});
PIN(PathArcSize, SkPathBuilder::ArcSize, kSmall_ArcSize, kLarge_ArcSize);
PIN(PathAddPathMode, SkPath::AddPathMode, kAppend_AddPathMode, kExtend_AddPathMode);
PIN(PathOp, SkPathOp, kDifference_SkPathOp, kIntersect_SkPathOp, kUnion_SkPathOp, kXOR_SkPathOp,
    kReverseDifference_SkPathOp);
PIN(PathMeasureMatrixFlags, SkContourMeasure::MatrixFlags, {kGetPosition_MatrixFlag, 1},
    kGetTangent_MatrixFlag);
PIN(RegionOp, SkRegion::Op, kDifference_Op, kIntersect_Op, kUnion_Op, kXOR_Op,
    kReverseDifference_Op, kReplace_Op);
PIN(StrokeRecInitStyle, SkStrokeRec::InitStyle, kHairline_InitStyle, kFill_InitStyle);
PIN(StrokeRecStyle, SkStrokeRec::Style, kHairline_Style, kFill_Style, kStroke_Style,
    kStrokeAndFill_Style);

// Paints and effects.
PIN(PaintStyle, SkPaint::Style, kFill_Style, kStroke_Style, kStrokeAndFill_Style);
PIN(StrokeCap, SkPaint::Cap, kButt_Cap, kRound_Cap, kSquare_Cap);
PIN(StrokeJoin, SkPaint::Join, kMiter_Join, kRound_Join, kBevel_Join);
PIN(BlendMode, SkBlendMode, kClear, kSrc, kDst, kSrcOver, kDstOver, kSrcIn, kDstIn, kSrcOut,
    kDstOut, kSrcATop, kDstATop, kXor, kPlus, kModulate, kScreen, kOverlay, kDarken, kLighten,
    kColorDodge, kColorBurn, kHardLight, kSoftLight, kDifference, kExclusion, kMultiply, kHue,
    kSaturation, kColor, kLuminosity);
PIN(TileMode, SkTileMode, kClamp, kRepeat, kMirror, kDecal);
PIN(BlurStyle, SkBlurStyle, kNormal_SkBlurStyle, kSolid_SkBlurStyle, kOuter_SkBlurStyle,
    kInner_SkBlurStyle);
PIN(ColorChannel, SkColorChannel, kR, kG, kB, kA);
PIN(MapDirection, SkImageFilter::MapDirection, kForward_MapDirection, kReverse_MapDirection);
PIN(InvertStyle, SkHighContrastConfig::InvertStyle, kNoInvert, kInvertBrightness, kInvertLightness);
PIN(HueMethod, SkGradient::Interpolation::HueMethod, kShorter, kLonger, kIncreasing, kDecreasing);
PIN(InterpolationSpace, SkGradient::Interpolation::ColorSpace, kDestination, kSRGBLinear, kLab,
    kOKLab, kOKLabGamutMap, kLCH, kOKLCH, kOKLCHGamutMap, kSRGB, kHSL, kHWB, kDisplayP3, kRec2020,
    kProphotoRGB, kA98RGB);
PIN(Path1DStyle, SkPath1DPathEffect::Style, kTranslate_Style, kRotate_Style, kMorph_Style);
PIN(TrimMode, SkTrimPathEffect::Mode, kNormal, kInverted);
PIN(ChildType, SkRuntimeEffect::ChildType, kShader, kColorFilter, kBlender);
PIN(UniformType, SkRuntimeEffect::Uniform::Type, kFloat, kFloat2, kFloat3, kFloat4, kFloat2x2,
    kFloat3x3, kFloat4x4, kInt, kInt2, kInt3, kInt4);
PIN(SkSLVersion, SkSL::Version, k100, k300);

// Canvases and surfaces.
PIN(ClipOp, SkClipOp, kDifference, kIntersect);
PIN(PointMode, SkCanvas::PointMode, kPoints_PointMode, kLines_PointMode, kPolygon_PointMode);
PIN(SrcRectConstraint, SkCanvas::SrcRectConstraint, kStrict_SrcRectConstraint,
    kFast_SrcRectConstraint);
PIN(SaveLayerFlags, SkCanvas::SaveLayerFlagsSet, {kPreserveLCDText_SaveLayerFlag, 2},
    {kInitWithPrevious_SaveLayerFlag, 4}, {kF16ColorType, 16});
PIN(QuadAAFlags, SkCanvas::QuadAAFlags, {kLeft_QuadAAFlag, 1}, kTop_QuadAAFlag,
    {kRight_QuadAAFlag, 4}, {kBottom_QuadAAFlag, 8}, {kNone_QuadAAFlags, 0},
    {kAll_QuadAAFlags, 15});
PIN(LatticeRectType, SkCanvas::Lattice::RectType, kDefault, kTransparent, kFixedColor);
PIN(VertexMode, SkVertices::VertexMode, kTriangles_VertexMode, kTriangleStrip_VertexMode,
    kTriangleFan_VertexMode);
PIN(ShadowFlags, SkShadowFlags, kNone_ShadowFlag, kTransparentOccluder_ShadowFlag,
    kGeometricOnly_ShadowFlag, {kDirectionalLight_ShadowFlag, 4}, {kConcaveBlurOnly_ShadowFlag, 8});
PIN(ContentChangeMode, SkSurface::ContentChangeMode, kDiscard_ContentChangeMode,
    kRetain_ContentChangeMode);
PIN(PixelGeometry, SkPixelGeometry, kUnknown_SkPixelGeometry, kRGB_H_SkPixelGeometry,
    kBGR_H_SkPixelGeometry, kRGB_V_SkPixelGeometry, kBGR_V_SkPixelGeometry);
PIN(SurfacePropsFlags, SkSurfaceProps::Flags, kDefault_Flag, kUseDeviceIndependentFonts_Flag,
    kDynamicMSAA_Flag, {kAlwaysDither_Flag, 4}, {kPreservesTransparentDraws_Flag, 8});
PIN(SurfaceOrigin, GrSurfaceOrigin, kTopLeft_GrSurfaceOrigin, kBottomLeft_GrSurfaceOrigin);

// Text.
PIN(FontSlant, SkFontStyle::Slant, kUpright_Slant, kItalic_Slant, kOblique_Slant);
PIN(FontWeight, SkFontStyle::Weight, kInvisible_Weight, {kThin_Weight, 100},
    {kExtraLight_Weight, 200}, {kLight_Weight, 300}, {kNormal_Weight, 400}, {kMedium_Weight, 500},
    {kSemiBold_Weight, 600}, {kBold_Weight, 700}, {kExtraBold_Weight, 800}, {kBlack_Weight, 900},
    {kExtraBlack_Weight, 1000});
PIN(FontWidth, SkFontStyle::Width, {kUltraCondensed_Width, 1}, kExtraCondensed_Width,
    kCondensed_Width, kSemiCondensed_Width, kNormal_Width, kSemiExpanded_Width, kExpanded_Width,
    kExtraExpanded_Width, kUltraExpanded_Width);
PIN(FontEdging, SkFont::Edging, kAlias, kAntiAlias, kSubpixelAntiAlias);
PIN(FontHinting, SkFontHinting, kNone, kSlight, kNormal, kFull);
PIN(TextEncoding, SkTextEncoding, kUTF8, kUTF16, kUTF32, kGlyphID);
PIN(FontMetricsFlags, SkFontMetrics::FontMetricsFlags, {kUnderlineThicknessIsValid_Flag, 1},
    kUnderlinePositionIsValid_Flag, {kStrikeoutThicknessIsValid_Flag, 4},
    {kStrikeoutPositionIsValid_Flag, 8}, {kBoundsInvalid_Flag, 16});
PIN(SerializeBehavior, SkTypeface::SerializeBehavior, kDoIncludeData, kDontIncludeData,
    kIncludeDataIfLocal);
PIN(Affinity, layout::Affinity, kUpstream, kDownstream);
PIN(RectHeightStyle, layout::RectHeightStyle, kTight, kMax, kIncludeLineSpacingMiddle,
    kIncludeLineSpacingTop, kIncludeLineSpacingBottom, kStrut);
PIN(RectWidthStyle, layout::RectWidthStyle, kTight, kMax);
PIN(TextAlign, layout::TextAlign, kLeft, kRight, kCenter, kJustify, kStart, kEnd);
PIN(TextBaseline, layout::TextBaseline, kAlphabetic, kIdeographic);
PIN(TextDirection, layout::TextDirection, kRtl, kLtr);
PIN(TextHeightBehavior, layout::TextHeightBehavior, kAll, kDisableFirstAscent, kDisableLastDescent,
    kDisableAll);
PIN(TextDecoration, layout::TextDecoration, kNoDecoration, kUnderline, kOverline,
    {kLineThrough, 4});
PIN(TextDecorationStyle, layout::TextDecorationStyle, kSolid, kDouble, kDotted, kDashed, kWavy);
PIN(TextDecorationMode, layout::TextDecorationMode, kGaps, kThrough);
PIN(PlaceholderAlignment, layout::PlaceholderAlignment, kBaseline, kAboveBaseline, kBelowBaseline,
    kTop, kBottom, kMiddle);

}  // namespace
}  // namespace sd
