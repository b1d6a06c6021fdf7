// TIFF and BigTIFF, on libtiff.

#include <algorithm>
#include <cmath>
#include <utility>

#include "codec/formats/coarse_rows.h"
#include "codec/formats/tiff/jpeg_bands.h"
#include "codec/formats/tiff/pages.h"

namespace sd::codec {
namespace tiff {
namespace {

class TiffReader final : public Reader {
 public:
  explicit TiffReader(Input input) : input_(std::move(input)), pages_(findPages(input_)) {
    turnTo(0);
  }

  int pageCount() override { return static_cast<int>(pages_.size()); }

  void turnTo(int index) override {
    const Page& page = pages_.at(index);
    jpeg_.reset();
    converter_.reset();
    bands_.reset();
    damage_.reset();
    header_ = {};
    header_.format = Format::Tiff;
    const Directory& directory = directory_.emplace(input_, page.offset);
    const auto width = directory.get<uint32_t>(TIFFTAG_IMAGEWIDTH);
    const auto height = directory.get<uint32_t>(TIFFTAG_IMAGELENGTH);
    if (std::min(width, height) == 0 || std::max(width, height) > INT32_MAX) {
      throw damaged(Format::Tiff, "its width or height is not valid");
    }
    header_.width = static_cast<int>(width);
    header_.height = static_cast<int>(height);
    const int orientation = directory.get<uint16_t>(TIFFTAG_ORIENTATION);
    if (orientation >= 1 && orientation <= 8) header_.orientation = orientation;
    header_.hasAlpha = format_.emplace(directory, page.listsExtraSamples).hasAlpha();
    readProfile();
  }

  RowLayout start(const RowRequest& request, const Cancel& cancel) override {
    const Tiling tiling(*directory_, header_);
    checkSize(tiling, request);
    if (JpegBands::suit(*directory_, *format_)) {
      return jpeg_.emplace(*this, *directory_, request, cancel).layout();
    }
    bands_.emplace(*this, *directory_, *format_, request, cancel);
    nextRow_ = 0;
    const float white = format_->isFloat() ? findWhite(cancel) : 1;
    const auto& profile = inks_ ? inks_ : header_.profile;
    converter_.emplace(*format_, tiling.width, profile ? &*profile : nullptr, white);
    const RowLayout whole = {
        .width = header_.width, .height = header_.height, .samples = converter_->samples()};
    const auto source = [this](uint8_t* row) { readWhole(row); };
    return rows_.emplace(whole, request, header_.hasAlpha, source).layout();
  }

  void read(uint8_t* row) override { jpeg_ ? jpeg_->read(row) : rows_->read(row); }

 private:
  // Tiles may overhang, and a pixel may have any number of samples.
  void checkSize(const Tiling& tiling, const RowRequest& request) const {
    constexpr double kBitsOfLargePixel = 4 * 32;
    const uint32_t last = tiling.height - 1, lastTop = last - last % tiling.tileHeight;
    const double rows = 1.0 * lastTop + tiling.rowsAt(lastTop);
    const double weight = std::max(1.0, format_->samples * format_->bits / kBitsOfLargePixel);
    request.checkStoredPixels(rows * tiling.across() * tiling.tileWidth * weight);
  }

  void readWhole(uint8_t* row) {
    const size_t pixelSize = converter_->samples() == Samples::Rgba16 ? 8 : 4;
    bands_->read(nextRow_++, [&](const Rows& rows, size_t left, size_t count) {
      converter_->convert(rows, count, row + left * pixelSize);
    });
  }

  void readProfile() {
    inks_.reset();
    uint32_t size = 0;
    const uint8_t* bytes = nullptr;
    if (!TIFFGetField(directory_->handle(), TIFFTAG_ICCPROFILE, &size, &bytes) || !bytes) return;
    const bool hasInks = format_->model == Model::Cmyk;
    const bool isGray = format_->colors() == 1 && format_->model != Model::Palette;
    header_.adoptIcc({bytes, size}, hasInks  ? skcms_Signature_CMYK
                                    : isGray ? skcms_Signature_Gray
                                             : skcms_Signature_RGB);
    // The converter gives sRGB for these two.
    if (hasInks && header_.hasAlpha) inks_ = std::exchange(header_.profile, std::nullopt);
    if (format_->isLab()) header_.profile.reset();
  }

  // Floating-point samples are linear light from 0 to 1, unless they are whole numbers that have
  // only been cast, as sharp's are. Nothing but their values tells.
  float findWhite(const Cancel& cancel) {
    if (format_->isLab()) return UINT8_MAX;  // Of its alpha.
    float most = 0;
    bool whole = true;
    const size_t planes = format_->planar ? format_->used() : 1;
    const size_t samples = format_->samplesInPlane();
    try {
      for (int y = 0; whole && y < header_.height; y++) {
        cancel.check();
        bands_->read(y, [&](const Rows& rows, size_t, size_t count) {
          for (const uint8_t* row : std::span(rows).first(planes)) {
            for (size_t i = 0; i < count * samples; i++) {
              const float value = floatAt(row, i, format_->bits);
              whole &= value == std::floor(value);
              most = std::max(most, value);
            }
          }
        });
      }
    } catch (const Error& error) {
      if (!isDamage(error)) throw;  // Otherwise read() meets it again.
    }
    if (whole && most > 1) return most > UINT8_MAX ? UINT16_MAX : UINT8_MAX;
    constexpr int kSrgbPrimaries = 1, kLinear = 8;
    if (!header_.profile && format_->model != Model::Cmyk) {
      header_.adoptCodePoints(kSrgbPrimaries, kLinear);
    }
    return 1;
  }

  Input input_;
  const std::vector<Page> pages_;
  std::optional<Directory> directory_;
  std::optional<PixelFormat> format_;
  std::optional<skcms_ICCProfile> inks_;
  std::optional<Bands> bands_;
  std::optional<PixelConverter> converter_;
  std::optional<CoarseRows> rows_;
  std::optional<JpegBands> jpeg_;  // In place of those three.
  uint32_t nextRow_ = 0;
};

}  // namespace
}  // namespace tiff

std::unique_ptr<Reader> openTiff(Input input) {
  return std::make_unique<tiff::TiffReader>(std::move(input));
}

}  // namespace sd::codec
