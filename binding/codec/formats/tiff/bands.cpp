#include "codec/formats/tiff/bands.h"

#include <cmath>
#include <cstring>

namespace sd::codec::tiff {
namespace {

// A strip that is decoded whole goes to libdeflate, which is twice as fast as zlib. A larger one is
// decoded by rows, to save the memory.
constexpr double kLargestWholeStrip = 16 << 20;

// The bytes of four floating-point samples.
constexpr double kLargePixel = 16;

}  // namespace

Bands::Bands(Reader& reader, Directory& directory, const PixelFormat& format,
             const RowRequest& request, const Cancel& cancel)
    : reader_(reader),
      directory_(directory),
      format_(format),
      cancel_(cancel),
      width_(reader.header().width),
      height_(reader.header().height),
      planes_(format.planar ? format.used() : 1) {
  TIFF* const file = directory.handle();
  const bool tiled = TIFFIsTiled(file);
  tileWidth_ = tiled ? directory.get<uint32_t>(TIFFTAG_TILEWIDTH) : width_;
  tileHeight_ = tiled ? directory.get<uint32_t>(TIFFTAG_TILELENGTH)
                      : std::min(directory.get<uint32_t>(TIFFTAG_ROWSPERSTRIP), height_);
  if (tileWidth_ == 0 || tileHeight_ == 0) throw damaged(Format::Tiff, "its tiles are empty");
  across_ = (width_ - 1) / tileWidth_ + 1;
  rowSize_ = (tileWidth_ * (format.planar ? 1 : format.samples) * format.bits + 7) / 8;
  const double rows = tiled ? std::ceil(1.0 * height_ / tileHeight_) * tileHeight_ : height_;
  request.checkStoredPixels(rows * across_ *
                            std::max<double>(tileWidth_, rowSize_ * planes_ / kLargePixel));

  unit_ = tiled ? Unit::Tile : Unit::Strip;
  if (format.converted) {
    beginConversion();
  } else if (rowSize_ != (tiled ? TIFFTileRowSize64(file) : TIFFScanlineSize64(file))) {
    throw unreadable(Format::Tiff, "its samples are laid out in an unknown way");
  } else if (!tiled && !format.planar &&
             (request.allowPartial || 1.0 * rowSize_ * tileHeight_ > kLargestWholeStrip)) {
    unit_ = Unit::Row;
    tileHeight_ = 1;
  }
  block_ = PixelBlock(rowSize_ * tileHeight_, across_ * planes_);
}

void Bands::EndConversion::operator()(TIFFRGBAImage* image) const {
  TIFFRGBAImageEnd(image);
  delete image;
}

void Bands::beginConversion() {
  auto image = std::make_unique<TIFFRGBAImage>();
  char reason[1024] = {};
  if (!TIFFRGBAImageBegin(image.get(), directory_.handle(), true, reason)) {
    throw unreadable(Format::Tiff, reason);
  }
  image->req_orientation = image->orientation;  // The rows are wanted as they are stored.
  conversion_.reset(image.release());
  unit_ = Unit::Converted;
  tileWidth_ = width_;
  across_ = 1;
  rowSize_ = 4 * width_;
}

void Bands::load(uint32_t band) {
  for (size_t tile = 0; tile < across_; tile++) {
    for (size_t plane = 0; plane < planes_; plane++) {
      cancel_.check();
      const auto damage = directory_.attempt([&] {
        return decode(tile * tileWidth_, band * tileHeight_, format_.sampleOf(plane),
                      block_.row(tile * planes_ + plane));
      });
      if (damage) reader_.note(*damage);
    }
  }
  band_ = band;
}

bool Bands::decode(uint32_t left, uint32_t top, uint16_t sample, uint8_t* to) {
  TIFF* const file = directory_.handle();
  const uint32_t rows = std::min(tileHeight_, height_ - top);
  switch (unit_) {
    case Unit::Tile: {
      const uint32_t tile = TIFFComputeTile(file, left, top, 0, sample);
      const auto size = static_cast<tmsize_t>(block_.rowSize());
      int failed = 0;
      if (TIFFGetStrileByteCountWithErr(file, tile, &failed) == 0 && !failed &&
          TIFFGetStrileOffset(file, tile) == 0) {
        std::memset(to, 0, size);  // Maps leave out the tiles that are blank.
        return true;
      }
      return TIFFReadEncodedTile(file, tile, to, size) == size;
    }
    case Unit::Strip: {
      const auto size = static_cast<tmsize_t>(rows * rowSize_);
      return TIFFReadEncodedStrip(file, TIFFComputeStrip(file, top, sample), to, size) == size;
    }
    case Unit::Row:
      return TIFFReadScanline(file, to, top, 0) > 0;
    case Unit::Converted:
      conversion_->row_offset = static_cast<int>(top);
      return TIFFRGBAImageGet(conversion_.get(), reinterpret_cast<uint32_t*>(to), width_, rows);
  }
}

}  // namespace sd::codec::tiff
