#include "codec/rgba_rows.h"
#include "fuzz.h"

using namespace sd::codec;

namespace {

void decode(ByteSpan bytes, double shrink, bool allowPartial) {
  const sd::Cancel never;
  try {
    const auto reader = Reader::open(Input(bytes));
    RgbaRows rows(*reader, {.shrink = shrink}, {1 << 16, allowPartial}, *SkColorSpace::MakeSRGB(),
                  never);
    std::vector<uint8_t> row(rows.layout().width * size_t{4});
    for (int y = 0; y < rows.layout().height; y++) rows.read(row.data());
    rows.finish();
  } catch (const sd::Error& error) {
    require(error.code() != sd::Code::Internal, "the file is blamed");
  }
}

}  // namespace

void fuzz(ByteSpan bytes) {
  decode(bytes, 1.0 + bytes.size() % 10, true);
  decode(bytes, 10, false);
}
