#include "kernels/codec/inflate/inflater.h"

#include <libdeflate.h>

#include <algorithm>
#include <vector>

#include "fuzz.h"

using namespace sd::codec;
using sd::kernels::Inflater;

namespace {

constexpr size_t kMostOutput = 100000;

// Each piece is a copy, so that a read outside it is caught.
bool inflate(ByteSpan stream, size_t pieceSize, size_t rowSize, std::vector<uint8_t>& output) {
  std::vector<uint8_t> piece;
  const auto source = [&] {
    const ByteSpan next = slice(stream, 0, pieceSize);
    stream = stream.subspan(next.size());
    return ByteSpan(piece = std::vector(next.begin(), next.end()));
  };
  Inflater inflater(source, rowSize, 4 * rowSize);
  for (ByteSpan row; output.size() < kMostOutput && !(row = inflater.read(rowSize)).empty();) {
    require(row.size() == rowSize || inflater.state() != Inflater::State::Running,
            "rows are whole");
    output.insert(output.end(), row.begin(), row.end());
  }
  return inflater.state() == Inflater::State::Ended;
}

}  // namespace

void fuzz(ByteSpan bytes) {
  const size_t pieceSize = 1 + byteAt(bytes, 0) * 8, rowSize = 100 + byteAt(bytes, 1) * 40;

  // As a stream, the bytes give the same in any pieces, and what libdeflate gives.
  std::vector<uint8_t> stream = {0x78, 0x01}, ours, byBytes;
  stream.insert(stream.end(), bytes.begin(), bytes.end());
  const bool ended = inflate(stream, pieceSize, rowSize, ours);
  inflate(stream, 1, rowSize, byBytes);
  require(ours == byBytes, "the quick way and the slow way agree");
  static libdeflate_decompressor* reference = libdeflate_alloc_decompressor();
  static std::vector<uint8_t> theirs(2 * kMostOutput);
  size_t size = 0;
  if (ended && libdeflate_deflate_decompress(reference, bytes.data(), bytes.size(), theirs.data(),
                                             theirs.size(), &size) == LIBDEFLATE_SUCCESS) {
    require(size >= ours.size() && std::ranges::equal(ours, ByteSpan(theirs).first(ours.size())),
            "libdeflate agrees");
  }

  // As content, with runs that reach past the window, they come back from libdeflate's stream.
  std::vector<uint8_t> content, back;
  for (size_t at = 0; at < bytes.size() && content.size() < kMostOutput / 2; at++) {
    content.insert(content.end(), bytes[at] < 8 ? 1 + byteAt(bytes, at + 1) * 4 : 1, bytes[at]);
  }
  static libdeflate_compressor* packers[] = {libdeflate_alloc_compressor(0),
                                             libdeflate_alloc_compressor(1),
                                             libdeflate_alloc_compressor(6)};
  stream.resize(2 * content.size() + 1024);
  stream.resize(libdeflate_zlib_compress(packers[bytes.size() % 3], content.data(), content.size(),
                                         stream.data(), stream.size()));
  require(inflate(stream, pieceSize, rowSize, back) && back == content, "the content comes back");
}
