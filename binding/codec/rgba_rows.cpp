#include "codec/rgba_rows.h"

#include <algorithm>
#include <cstring>
#include <string>

namespace sd::codec {
namespace {

// Rows are held whole, so a picture one pixel high must not be as wide as the pixel limit.
constexpr int kLongestSide = 1'000'000;

// Whether middle grey is about as bright as in sRGB. In linear samples it is twice that.
bool isPerceptual(const skcms_ICCProfile& profile) {
  const uint8_t gray[3] = {128, 128, 128};
  uint8_t shown[3] = {};
  skcms_Transform(gray, skcms_PixelFormat_RGB_888, skcms_AlphaFormat_Unpremul, &profile, shown,
                  skcms_PixelFormat_RGB_888, skcms_AlphaFormat_Unpremul, skcms_sRGB_profile(), 1);
  return shown[1] >= 112 && shown[1] <= 150;
}

void checkLimits(const Header& header, double maxPixels) {
  const bool tooLong = header.width > kLongestSide || header.height > kLongestSide;
  const bool tooMany = static_cast<double>(header.width) * header.height > maxPixels;
  if (!tooLong && !tooMany) return;
  throw Error(Code::Limit,
              "The image is " + std::to_string(header.uprightWidth()) + "x" +
                  std::to_string(header.uprightHeight()) + " pixels, over the limit of " +
                  (tooMany ? std::to_string(static_cast<int64_t>(std::max(maxPixels, 0.0))) +
                                 " pixels; the maxPixels option changes it"
                           : std::to_string(kLongestSide) + " a side"));
}

}  // namespace

void checkReadable(const Reader& reader, const Tolerance& tolerance) {
  checkLimits(reader.header(), tolerance.maxPixels);
  if (reader.damage() && !tolerance.allowPartial) throw *reader.damage();
}

void checkReadableLater(Reader& reader, const Tolerance& tolerance) {
  checkReadable(reader, tolerance);
  if (tolerance.allowPartial || !reader.isInDoubt()) return;
  const Cancel never;
  RgbaRows rows(reader, {}, tolerance, *SkColorSpace::MakeSRGB(), never);
  std::vector<uint8_t> row(rows.layout().width * size_t{4});
  for (int y = 0; y < rows.layout().height; y++) rows.read(row.data());
}

RgbaRows::RgbaRows(Reader& reader, RowRequest request, const Tolerance& tolerance,
                   const SkColorSpace& space, const Cancel& cancel)
    : reader_(reader), tolerance_(tolerance), cancel_(cancel) {
  const Header& header = reader.header();
  checkLimits(header, tolerance.maxPixels);
  // In an animation, what is known so far may concern another frame.
  if (!request.playing) judgeDamage();
  request.allowPartial = tolerance.allowPartial;
  request.maxPixels = tolerance.maxPixels;
  layout_ = reader.start(request, cancel);
  judgeDamage();

  source_ = header.profile ? &*header.profile : skcms_sRGB_profile();
  space.toProfile(&target_);
  bool same = header.profile ? skcms_ApproximatelyEqualProfiles(source_, &target_) : space.isSRGB();
  toneMap_ = ToneMap::of(header);
  if (toneMap_) {
    // A picture that stays in its own space keeps its whole range.
    same = SkColorSpace::Equals(SkColorSpace::Make(*source_).get(), &space);
    if (same) toneMap_.reset();
  }
  if (same) source_ = &target_;
  converts_ = !same || layout_.samples != Samples::Rgba8;
  if (layout_.samples == Samples::Rgba16) deepRow_.resize(layout_.width * size_t{8});
}

void RgbaRows::postponeColors() {
  postponed_ =
      converts_ && !toneMap_ && layout_.samples == Samples::Rgba8 && isPerceptual(*source_);
}

void RgbaRows::convertColors(uint8_t* row, size_t count) const {
  if (postponed_) transform(row, skcms_PixelFormat_RGBA_8888, *source_, row, count);
}

void RgbaRows::transform(const void* from, skcms_PixelFormat format, const skcms_ICCProfile& space,
                         uint8_t* to, size_t count) const {
  if (!skcms_Transform(from, format, skcms_AlphaFormat_Unpremul, &space, to,
                       skcms_PixelFormat_RGBA_8888, skcms_AlphaFormat_Unpremul, &target_, count)) {
    throw Error(Code::Unsupported, "The image's colours cannot be converted to this colour space");
  }
}

void RgbaRows::judgeDamage() const {
  if (reader_.damage() && !tolerance_.allowPartial) throw *reader_.damage();
}

template <class Step>
void RgbaRows::attempt(Step step) {
  cancel_.check();
  if (broken_) return;
  try {
    step();
  } catch (const Error& error) {
    judgeDamage();
    if (!tolerance_.allowPartial || !isDamage(error)) throw;
    broken_ = true;
  }
  judgeDamage();
}

void RgbaRows::read(uint8_t* row) {
  uint8_t* samples = deepRow_.empty() ? row : deepRow_.data();
  attempt([&] { reader_.read(samples); });
  if (broken_) {
    std::memset(row, 0, layout_.width * size_t{4});
  } else if (toneMap_) {
    transform(toneMap_->apply(samples, layout_.samples, layout_.width), skcms_PixelFormat_RGBA_ffff,
              ToneMap::profile(), row, layout_.width);
  } else if (converts_ && !postponed_) {
    const auto format =
        deepRow_.empty() ? skcms_PixelFormat_RGBA_8888 : skcms_PixelFormat_RGBA_16161616BE;
    transform(samples, format, *source_, row, layout_.width);
  }
}

bool RgbaRows::finish() {
  attempt([&] { reader_.finish(); });
  return broken_ || reader_.damage();
}

}  // namespace sd::codec
