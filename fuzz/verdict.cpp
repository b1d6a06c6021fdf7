// Whether a file is whole does not depend on the size asked for, nor a frame on those asked before.

#include "codec/rgba_rows.h"
#include "fuzz.h"

using namespace sd::codec;

namespace {

constexpr double kMostPixels = 1 << 14;

// Nothing for an error. The last byte says whether the picture is partial.
std::vector<uint8_t> decode(Reader& reader, const RowRequest& request, bool allowPartial) try {
  const sd::Cancel never;
  RgbaRows rows(reader, request, {kMostPixels, allowPartial}, *SkColorSpace::MakeSRGB(), never);
  const size_t rowSize = rows.layout().width * size_t{4};
  std::vector<uint8_t> pixels(rowSize * rows.layout().height);
  for (size_t at = 0; at < pixels.size(); at += rowSize) rows.read(&pixels[at]);
  pixels.push_back(rows.finish());
  return pixels;
} catch (const sd::Error& error) {
  require(error.code() != sd::Code::Internal, "the file is blamed");
  return {};
}

}  // namespace

void fuzz(ByteSpan bytes) try {
  const Format format = sniff(bytes, bytes.size());
  const auto open = [&] { return Reader::open(Input(bytes)); };
  if (format == Format::Jpeg) {
    const bool fails = decode(*open(), {}, false).empty();
    require(decode(*open(), {.shrink = 10}, false).empty() == fails, "the size changes nothing");
  } else if (format == Format::Png || format == Format::Gif || format == Format::Webp) {
    const auto reader = open();
    const int count = std::min<int>(reader->animation().durations.size(), 5);
    if (count == 1) return static_cast<void>(decode(*reader, {.playing = true}, true));
    std::vector<std::vector<uint8_t>> frames;
    for (int i = 0; i < count; i++)
      frames.push_back(decode(*reader, {.frame = i, .playing = true}, true));
    for (const int i : {count - 2, 0, count - 1}) {
      require(decode(*reader, {.frame = i, .playing = true}, true) == frames[i],
              "the order changes nothing");
    }
  }
} catch (const sd::Error& error) {
  require(error.code() != sd::Code::Internal, "the file is blamed");
}
