#include "codec/formats/tiff/jpeg_bands.h"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace sd::codec::tiff {
namespace {

// How far the only strip may reach below the picture.
constexpr uint32_t kOverhang = 256;

Error flaw() { return damaged(Format::Tiff, "its JPEG data is not valid"); }

// Makes the JPEG reader's word for damage that of the whole file.
auto asTiff(auto step) try { return step(); } catch (const Error& error) {
  if (!isDamage(error)) throw;
  throw error.code() == Code::TruncatedImage ? cutOff(Format::Tiff) : flaw();
}

}  // namespace

bool JpegBands::suit(const Directory& directory, const PixelFormat& format) {
  const bool isYcbcr = directory.get<uint16_t>(TIFFTAG_PHOTOMETRIC) == PHOTOMETRIC_YCBCR;
  const auto samples = directory.get<uint16_t>(TIFFTAG_SAMPLESPERPIXEL);
  const bool isPlanar = directory.get<uint16_t>(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE;
  return directory.get<uint16_t>(TIFFTAG_COMPRESSION) == COMPRESSION_JPEG &&
         (samples == 1 ? format.model == Model::Gray : samples == 3 && isYcbcr && !isPlanar);
}

JpegBands::JpegBands(Reader& reader, Directory& directory, const RowRequest& request,
                     const Cancel& cancel)
    : reader_(reader),
      directory_(directory),
      cancel_(cancel),
      tiling_(directory, reader.header()),
      request_(request) {
  // The reduced parts have to join on whole pixels.
  const bool joins = (tiling_.tileHeight % 8 == 0 || tiling_.tileHeight >= tiling_.height) &&
                     (tiling_.tileWidth % 8 == 0 || tiling_.across() == 1);
  if (!joins || directory.isLeftOut(0)) request_.shrink = 1;
  factor_ = request_.shrink <= 1
                ? 1
                : std::lround(tiling_.tileWidth / asTiff([&] { return open(0, 0); }).exactWidth);
  if (!tiling_.tiled) return;
  band_ =
      PixelBlock(4 * tiling_.across() * reduced(tiling_.tileWidth), reduced(tiling_.tileHeight));
}

RowLayout JpegBands::layout() const {
  return {static_cast<int>(reduced(tiling_.width)), static_cast<int>(reduced(tiling_.height)),
          1.0 * tiling_.width / factor_, 1.0 * tiling_.height / factor_};
}

RowLayout JpegBands::open(size_t column, uint32_t top) {
  cancel_.check();
  jpeg_.reset();
  uint32_t size = 0;
  const uint8_t* tables = nullptr;
  TIFFGetField(directory_.handle(), TIFFTAG_JPEGTABLES, &size, &tables);
  // No pixel takes this many bytes, whatever the strip is said to have.
  const uint64_t most = uint64_t{16} * tiling_.tileWidth * tiling_.tileHeight + 0x10000;
  const ByteSpan data = directory_.stored(tiling_.indexAt(column, top), 0, most);
  // The tables are a file of their own, whose end marker goes, with the data's start marker.
  const bool hasTables = size >= 4 && size <= 0x10000;
  const ByteSpan rest = slice(data, hasTables ? 2 : 0);
  file_.assign(tables, tables + (hasTables ? size - 2 : 0));
  file_.insert(file_.end(), rest.begin(), rest.end());
  jpeg_ = openJpeg(Input(file_));

  // Some writers fill the last strip to the height of the others.
  const uint32_t width = jpeg_->header().width, height = jpeg_->header().height;
  const uint32_t tallest =
      tiling_.tileHeight + (tiling_.tileHeight == tiling_.height ? kOverhang : 0);
  const uint32_t needed = std::min(tiling_.tileHeight, tiling_.height - top);
  if (width != tiling_.tileWidth || height < needed || height > tallest) throw flaw();
  const RowLayout layout = jpeg_->start(request_, cancel_);
  if (layout.samples != Samples::Rgba8) throw flaw();
  if (factor_ && static_cast<uint32_t>(layout.width) != reduced(width)) throw flaw();
  jpegRows_ = layout.height;
  return layout;
}

void JpegBands::readJpegRow(uint8_t* row) {
  jpeg_->read(row);
  if (--jpegRows_ == 0) jpeg_->finish();
  if (!jpeg_->damage()) return;
  if (!request_.allowPartial) throw *jpeg_->damage();
  reader_.note(flaw());
}

void JpegBands::loadTiles(uint32_t top) {
  const size_t size = 4 * reduced(tiling_.tileWidth);
  const uint32_t rows = reduced(std::min(tiling_.tileHeight, tiling_.height - top));
  for (size_t column = 0; column < tiling_.across(); column++) {
    const bool isBlank = directory_.isLeftOut(tiling_.indexAt(column, top));
    if (!isBlank) open(column, top);
    for (uint32_t y = 0; y < rows; y++) {
      uint8_t* row = band_.row(y) + column * size;
      if (!isBlank) readJpegRow(row);
      for (size_t at = 0; isBlank && at < size; at += 4) std::memcpy(row + at, "\0\0\0\xff", 4);
    }
  }
}

// Tiles are padded with anything, which a reduced pixel on the edge would mix in. So that pixel
// repeats the one before it.
void JpegBands::readFromTiles(uint8_t* row, uint32_t top, uint32_t below) {
  const uint32_t width = reduced(tiling_.width), rows = reduced(tiling_.tileHeight);
  const bool repeats = top > 0 && top + factor_ > tiling_.height;
  if (repeats) std::memcpy(row, band_.row((below + rows - 1) % rows), size_t{4} * width);
  if (below == 0) loadTiles(top);
  if (!repeats) std::memcpy(row, band_.row(below), size_t{4} * width);
  if (width > 1 && tiling_.width % factor_)
    std::memcpy(row + 4 * (width - 1), row + 4 * (width - 2), 4);
}

void JpegBands::read(uint8_t* row) {
  const uint32_t below = nextRow_ % reduced(tiling_.tileHeight), top = nextRow_++ * factor_;
  asTiff([&] {
    if (tiling_.tiled) return readFromTiles(row, top, below);
    if (below == 0) open(0, top);
    readJpegRow(row);
  });
}

}  // namespace sd::codec::tiff
