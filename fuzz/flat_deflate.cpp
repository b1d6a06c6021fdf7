#include "kernels/codec/flat_deflate.h"

#include <libdeflate.h>

#include <vector>

#include "fuzz.h"

using namespace sd::codec;

void fuzz(ByteSpan bytes) {
  // Some bytes stand for long runs, so that short inputs reach past the window.
  std::vector<uint8_t> input;
  for (size_t at = 0; at < bytes.size(); at++) {
    input.insert(input.end(), bytes[at] == 0 ? 1 + byteAt(bytes, at + 1) * 2 : 1, bytes[at]);
  }
  std::vector<uint8_t> packed;
  sd::kernels::FlatDeflater deflater(1 + bytes.size() % 4, packed);
  deflater.add(input);
  deflater.finish();

  static libdeflate_decompressor* inflater = libdeflate_alloc_decompressor();
  std::vector<uint8_t> output(input.size());
  const auto result = libdeflate_deflate_decompress(inflater, packed.data(), packed.size(),
                                                    output.data(), output.size(), nullptr);
  require(result == LIBDEFLATE_SUCCESS && output == input, "libdeflate reads it back");
}
