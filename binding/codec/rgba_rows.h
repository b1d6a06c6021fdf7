#pragma once

#include <vector>

#include "codec/reader.h"
#include "codec/tone_map.h"
#include "include/core/SkColorSpace.h"

namespace sd::codec {

// What a caller will put up with.
struct Tolerance {
  double maxPixels = 0;
  bool allowPartial = false;
};

// Throws if the picture is over the limits, or is already known to be damaged and must not be.
void checkReadable(const Reader& reader, const Tolerance& tolerance);

// The same, for a caller that will decode later: a reader in doubt is tried now.
void checkReadableLater(Reader& reader, const Tolerance& tolerance);

// One frame of any file as 8-bit straight-alpha RGBA in one colour space, still as stored. This is
// where limits, damage, HDR and cancellation are dealt with, for every format.
class RgbaRows {
 public:
  RgbaRows(Reader& reader, RowRequest request, const Tolerance& tolerance,
           const SkColorSpace& space, const Cancel& cancel);

  const RowLayout& layout() const { return layout_; }
  // Whether the file's colours are in a space other than the one asked for.
  bool changesSpace() const { return source_ != &target_; }

  // Asks read() to leave colours for convertColors(), which is cheaper once a picture is reduced.
  // It is refused where filtering the file's own samples would look different.
  void postponeColors();
  void convertColors(uint8_t* row, size_t count) const;

  // Rows that a partial picture lacks are transparent.
  void read(uint8_t* row);

  // Returns whether the picture is partial.
  bool finish();

 private:
  template <class Step>
  void attempt(Step step);
  void judgeDamage() const;
  void transform(const void* from, skcms_PixelFormat format, const skcms_ICCProfile& space,
                 uint8_t* to, size_t count) const;

  Reader& reader_;
  const Tolerance tolerance_;
  const Cancel& cancel_;
  RowLayout layout_ = {};
  const skcms_ICCProfile* source_;
  skcms_ICCProfile target_;
  std::optional<ToneMap> toneMap_;
  bool converts_ = false;
  bool postponed_ = false;
  bool broken_ = false;
  std::vector<uint8_t> deepRow_;
};

}  // namespace sd::codec
