// The containers of AVIF, HEIC and TIFF, down to their last frame or page.

#include "codec/formats/heif/hevc_file.h"
#include "codec/rgba_rows.h"
#include "fuzz.h"
#include "kernels/codec/tiff_lzw.h"

using namespace sd::codec;

namespace {

void show(Reader& reader, int frame, double shrink) {
  const sd::Cancel never;
  const Tolerance tolerance = {1 << 15, shrink == 1};
  RgbaRows rows(reader, {.frame = frame, .shrink = shrink, .playing = true}, tolerance,
                *SkColorSpace::MakeSRGB(), never);
  const RowLayout& layout = rows.layout();
  require(layout.width > 0 && layout.width <= reader.header().width && layout.height > 0 &&
              layout.height <= reader.header().height,
          "the rows lie within the header's size");
  std::vector<uint8_t> row(layout.width * size_t{4});
  for (int y = 0; y < layout.height; y++) rows.read(row.data());
  rows.finish();
}

// libheif is kept out of the fuzzers, so this takes the way to it.
void isolateTiles(ByteSpan bytes) {
  Input input(bytes);
  const heif::Outline outline = heif::readOutline(input, Format::Heic);
  const heif::Layer layer = heif::readItems(outline, Format::Heic, input).color;
  const heif::Coded& tile = layer.parts[0];
  const ByteSpan data = slice(bytes, tile.extents[0].offset, tile.extents[0].size);
  const std::string file =
      heif::isolateHevc(data, tile.configuration, {layer.tileWidth, layer.tileHeight, {}});
  const auto again =
      Reader::open(Input({reinterpret_cast<const uint8_t*>(file.data()), file.size()}));
  require(again->header().width == layer.tileWidth, "an isolated tile is a file of its size");
}

}  // namespace

void fuzz(ByteSpan bytes) {
  std::vector<uint8_t> strip(big16(bytes, 0));
  sd::kernels::decodeTiffLzw(slice(bytes, 2), strip);
  try {
    const Format format = sniff(bytes, bytes.size());
    if (format == Format::Heic) heif::blamingFile(format, [&] { isolateTiles(bytes); });
    if (format != Format::Avif && format != Format::Tiff) return;
    const auto reader = Reader::open(Input(bytes));
    reader->turnTo(reader->pageCount() - 1);
    const int frames = static_cast<int>(reader->animation().durations.size());
    show(*reader, std::min(frames, 8) - 1, 1 + bytes.size() % 2 * 9);
    if (frames > 1) show(*reader, 0, 1);
  } catch (const sd::Error& error) {
    require(error.code() != sd::Code::Internal, "the file is blamed");
  }
}
