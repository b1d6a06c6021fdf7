#pragma once

#include "codec/formats/tiff/pixels.h"
#include "codec/pixel_block.h"

namespace sd::codec::tiff {

// A page's samples, decoded a strip or a row of tiles at a time. A strip is one wide tile here.
class Bands {
 public:
  // Checks the limits before it allocates.
  Bands(Reader& reader, Directory& directory, const PixelFormat& format, const RowRequest& request,
        const Cancel& cancel);

  // The most pixels that forEachTile() gives at once.
  size_t tileWidth() const { return tileWidth_; }

  // Calls `use(rows, left, count)` for each tile's part of a row. Rows are asked for from the top,
  // and may begin there again.
  void forEachTile(uint32_t y, auto use) {
    if (y / tileHeight_ != band_) load(y / tileHeight_);
    for (size_t tile = 0; tile < across_; tile++) {
      Rows rows = {};
      for (size_t plane = 0; plane < planes_; plane++) {
        rows[plane] = block_.row(tile * planes_ + plane) + y % tileHeight_ * rowSize_;
      }
      const size_t left = tile * tileWidth_;
      use(rows, left, std::min(tileWidth_, width_ - left));
    }
  }

 private:
  enum class Unit { Tile, Strip, Row, Converted };

  struct EndConversion {
    void operator()(TIFFRGBAImage* image) const;
  };

  void beginConversion();
  void load(uint32_t band);
  bool decode(uint32_t left, uint32_t top, uint16_t sample, uint8_t* to);

  Reader& reader_;
  Directory& directory_;
  const PixelFormat& format_;
  const Cancel& cancel_;
  const size_t width_;
  const uint32_t height_;
  const size_t planes_;
  Unit unit_;
  size_t tileWidth_;
  uint32_t tileHeight_;
  size_t across_;
  size_t rowSize_;
  std::unique_ptr<TIFFRGBAImage, EndConversion> conversion_;
  PixelBlock block_;  // A row of it for each plane of each tile.
  uint32_t band_ = UINT32_MAX;
};

}  // namespace sd::codec::tiff
