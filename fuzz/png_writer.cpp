#include "codec/formats/png_writer.h"

#include <algorithm>

#include "codec/formats/png/png_data.h"
#include "fuzz.h"

using namespace sd::codec;

void fuzz(ByteSpan bytes) {
  constexpr PngColor kColors[] = {PngColor::Gray, PngColor::Rgb, PngColor::Rgba};
  PngPicture picture;
  picture.color = kColors[byteAt(bytes, 0) % 3];
  picture.width = 1 + static_cast<int>(byteAt(bytes, 1));
  picture.icc = slice(bytes, 0, byteAt(bytes, 2));
  const int level = static_cast<int>(byteAt(bytes, 3) % 16);
  const size_t rowSize = static_cast<size_t>(picture.width) * channelCount(picture.color);
  picture.height = static_cast<int>(bytes.size() / rowSize);
  if (picture.height == 0) return;
  const auto rowAt = [&](int y) { return slice(bytes, y * rowSize, rowSize); };
  picture.getRow = [&](int y, uint8_t* row) { std::ranges::copy(rowAt(y), row); };

  const auto file =
      writePng(picture, level <= 9 ? std::optional(level) : std::nullopt, sd::Cancel());
  Input input(file);
  const PngInfo info = readPngInfo(input);
  require(!info.endsInData, "the file is sound");
  require(std::ranges::equal(unpackPngIcc(info.packedIcc), picture.icc), "the profile is kept");
  PngData data(input, info, info.firstDataChunk, info.width, info.height);
  data.startPass(info.width);
  for (int y = 0; y < picture.height; y++) {
    require(std::ranges::equal(ByteSpan(data.nextRow(), rowSize), rowAt(y)), "rows read back");
  }
  data.finish();
}
