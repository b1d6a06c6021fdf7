#pragma once

#include "codec/formats/tiff/bands.h"

namespace sd::codec::tiff {

// The rows of a page whose strips or tiles are ordinary JPEG files, but for their tables. They go
// to the JPEG reader, which unlike libtiff can reduce them as it decodes.
class JpegBands {
 public:
  static bool suit(const Directory& directory, const PixelFormat& format);

  JpegBands(Reader& reader, Directory& directory, const RowRequest& request, const Cancel& cancel);

  RowLayout layout() const;
  void read(uint8_t* row);

 private:
  uint32_t reduced(uint32_t length) const { return (length - 1) / factor_ + 1; }
  RowLayout open(size_t column, uint32_t top);
  void readJpegRow(uint8_t* row);
  void loadTiles(uint32_t top);
  void readFromTiles(uint8_t* row, uint32_t top, uint32_t below);

  Reader& reader_;
  Directory& directory_;
  const Cancel& cancel_;
  const Tiling tiling_;
  RowRequest request_;
  uint32_t factor_ = 0;  // The first part that is opened tells.
  std::vector<uint8_t> file_;
  std::unique_ptr<Reader> jpeg_;
  uint32_t jpegRows_ = 0;  // That it has left.
  PixelBlock band_;        // Of tiles. A strip's rows need not be held.
  uint32_t nextRow_ = 0;
};

}  // namespace sd::codec::tiff
