#pragma once

#include <libdeflate.h>

#include <functional>

#include "codec/formats/tiff/pixels.h"
#include "codec/pixel_block.h"

namespace sd::codec::tiff {

// How a page is cut up. A strip is one wide tile here.
struct Tiling {
  Tiling(const Directory& directory, const Header& header);

  // Of the band of tiles that begins at this row.
  uint32_t rowsAt(uint32_t top) const {
    return tiled ? tileHeight : std::min(tileHeight, height - top);
  }
  size_t across() const { return (width - 1) / tileWidth + 1; }
  // Of the first plane.
  uint32_t indexAt(size_t column, uint32_t y) const { return y / tileHeight * across() + column; }

  bool tiled;
  uint32_t width;
  uint32_t height;
  uint32_t tileWidth;
  uint32_t tileHeight;
};

// A page's samples, decoded a strip or a row of tiles at a time.
class Bands {
 public:
  // Is given each tile's part of a row.
  using Sink = std::function<void(const Rows& rows, size_t left, size_t count)>;

  Bands(Reader& reader, Directory& directory, const PixelFormat& format, const RowRequest& request,
        const Cancel& cancel);

  // Rows are asked for from the top, and may begin there again.
  void read(uint32_t y, const Sink& sink);

 private:
  enum class Unit { Tile, Row, StoredRow, Converted };

  struct EndConversion {
    void operator()(TIFFRGBAImage* image) const;
  };

  void beginConversion();
  void load(uint32_t top);
  bool decodeQuickly(uint32_t index, std::span<uint8_t> to);
  bool inflate(ByteSpan data, std::span<uint8_t> to);
  bool decode(uint32_t index, uint32_t top, std::span<uint8_t> to);

  Reader& reader_;
  Directory& directory_;
  const PixelFormat& format_;
  const Cancel& cancel_;
  const size_t planes_;
  Tiling tiling_;
  size_t rowSize_;
  Unit unit_ = Unit::Tile;
  std::unique_ptr<TIFFRGBAImage, EndConversion> conversion_;
  std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor*)> inflater_ = {
      nullptr, libdeflate_free_decompressor};
  PixelBlock block_;           // A row of it for each plane of each tile.
  uint32_t top_ = UINT32_MAX;  // Of the band in it.
};

}  // namespace sd::codec::tiff
