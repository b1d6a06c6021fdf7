#include "codec/formats/tiff/bands.h"

#include <algorithm>
#include <cmath>

#include "kernels/codec/tiff_lzw.h"

namespace sd::codec::tiff {
namespace {

// A strip that is decoded whole goes to libdeflate or our LZW, which are twice as fast. A larger
// one is decoded by rows, to save the memory.
constexpr double kLargestWholeStrip = 16 << 20;

}  // namespace

Tiling::Tiling(const Directory& directory, const Header& header)
    : tiled(TIFFIsTiled(directory.handle())),
      width(header.width),
      height(header.height),
      tileWidth(tiled ? directory.get<uint32_t>(TIFFTAG_TILEWIDTH) : width),
      tileHeight(tiled ? directory.get<uint32_t>(TIFFTAG_TILELENGTH)
                       : std::min(directory.get<uint32_t>(TIFFTAG_ROWSPERSTRIP), height)) {
  if (tileWidth == 0 || tileHeight == 0) throw damaged(Format::Tiff, "its tiles are empty");
}

Bands::Bands(Reader& reader, Directory& directory, const PixelFormat& format,
             const RowRequest& request, const Cancel& cancel)
    : reader_(reader),
      directory_(directory),
      format_(format),
      cancel_(cancel),
      planes_(format.planar ? format.used() : 1),
      tiling_(directory, reader.header()),
      rowSize_((size_t{tiling_.tileWidth} * format.samplesInPlane() * format.bits + 7) / 8) {
  TIFF* const file = directory.handle();
  if (format.converted) {
    beginConversion();
  } else if (rowSize_ != (tiling_.tiled ? TIFFTileRowSize64(file) : TIFFScanlineSize64(file))) {
    throw unreadable(Format::Tiff, "its samples are laid out in an unknown way");
  } else if (!tiling_.tiled && !format.planar) {
    const bool isNative = format.bits <= 8 || !TIFFIsByteSwapped(file);
    if (isNative && directory.storesAs(COMPRESSION_NONE)) {
      unit_ = Unit::StoredRow;
      return;
    }
    if (request.allowPartial || 1.0 * rowSize_ * tiling_.tileHeight > kLargestWholeStrip) {
      unit_ = Unit::Row;
      tiling_.tileHeight = 1;
    }
  }
  block_ = PixelBlock(rowSize_ * tiling_.tileHeight, tiling_.across() * planes_);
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
  tiling_.tiled = false;
  tiling_.tileWidth = tiling_.width;
  rowSize_ = size_t{4} * tiling_.width;
}

void Bands::read(uint32_t y, const Sink& sink) {
  const uint32_t below = y % tiling_.tileHeight;
  if (unit_ == Unit::StoredRow) {
    const ByteSpan row = directory_.stored(tiling_.indexAt(0, y), below * rowSize_, rowSize_);
    if (row.size() < rowSize_) throw cutOff(Format::Tiff);
    return sink({row.data()}, 0, tiling_.width);
  }
  if (y - below != top_) load(y - below);
  for (size_t column = 0, left = 0; left < tiling_.width; column++, left += tiling_.tileWidth) {
    Rows rows = {};
    for (size_t plane = 0; plane < planes_; plane++) {
      rows[plane] = block_.row(column * planes_ + plane) + below * rowSize_;
    }
    sink(rows, left, std::min<size_t>(tiling_.tileWidth, tiling_.width - left));
  }
}

void Bands::load(uint32_t top) {
  const uint32_t inPlane = tiling_.indexAt(tiling_.across(), tiling_.height - 1);
  top_ = UINT32_MAX;
  for (size_t column = 0; column < tiling_.across(); column++) {
    for (size_t plane = 0; plane < planes_; plane++) {
      cancel_.check();
      const uint32_t index = format_.sampleOf(plane) * inPlane + tiling_.indexAt(column, top);
      const std::span to(block_.row(column * planes_ + plane), tiling_.rowsAt(top) * rowSize_);
      if (tiling_.tiled && directory_.isLeftOut(index)) {
        std::ranges::fill(to, 0);
      } else if (!decodeQuickly(index, to)) {
        const auto damage = directory_.attempt([&] { return decode(index, top, to); });
        if (damage) reader_.note(*damage);
      }
    }
  }
  top_ = top;
}

// Takes only what is usual and sound, and leaves the rest to libtiff.
bool Bands::decodeQuickly(uint32_t index, std::span<uint8_t> to) {
  const bool isLzw = directory_.storesAs(COMPRESSION_LZW);
  const bool isDeflated = directory_.storesAs(COMPRESSION_ADOBE_DEFLATE);
  if (unit_ != Unit::Tile || !(isLzw || isDeflated)) return false;
  const auto predictor = directory_.get<uint16_t>(TIFFTAG_PREDICTOR);
  const bool wide = format_.bits == 16, adds = predictor == PREDICTOR_HORIZONTAL;
  const int samples = format_.samplesInPlane();
  if ((format_.bits != 8 && !wide) || samples > 4 || (!adds && predictor != PREDICTOR_NONE)) {
    return false;
  }
  // Neither compression doubles the size of anything.
  const ByteSpan data = directory_.stored(index, 0, 2 * to.size() + 16);
  if (!(isLzw ? kernels::decodeTiffLzw(data, to) : inflate(data, to))) return false;
  if (wide && TIFFIsByteSwapped(directory_.handle())) {
    TIFFSwabArrayOfShort(reinterpret_cast<uint16_t*>(to.data()), std::ssize(to) / 2);
  }
  for (size_t at = 0; adds && at < to.size(); at += rowSize_) {
    kernels::addUpSamples(to.subspan(at, rowSize_), samples, wide);
  }
  return true;
}

bool Bands::inflate(ByteSpan data, std::span<uint8_t> to) {
  if (!inflater_) inflater_.reset(libdeflate_alloc_decompressor());
  return inflater_ && !data.empty() &&
         libdeflate_zlib_decompress(inflater_.get(), data.data(), data.size(), to.data(), to.size(),
                                    nullptr) == LIBDEFLATE_SUCCESS;
}

bool Bands::decode(uint32_t index, uint32_t top, std::span<uint8_t> to) {
  TIFF* const file = directory_.handle();
  if (unit_ == Unit::Row) return TIFFReadScanline(file, to.data(), top, 0) > 0;
  if (unit_ == Unit::Tile) {
    const auto read = tiling_.tiled ? TIFFReadEncodedTile : TIFFReadEncodedStrip;
    return read(file, index, to.data(), std::ssize(to)) == std::ssize(to);
  }
  conversion_->row_offset = static_cast<int>(top);
  return TIFFRGBAImageGet(conversion_.get(), reinterpret_cast<uint32_t*>(to.data()), tiling_.width,
                          tiling_.rowsAt(top));
}

}  // namespace sd::codec::tiff
