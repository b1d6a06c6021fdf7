#include "codec/formats/png/png_data.h"

#include <libdeflate.h>

#include <algorithm>
#include <utility>

#include "codec/format_table.h"
#include "kernels/codec/png_filter.h"

namespace sd::codec {

using kernels::kPngRowMargin;
using kernels::PngFilter;

PngData::PngData(Input& input, const PngInfo& info, uint64_t offset, size_t width, size_t height)
    : input_(input),
      info_(info),
      type_(offset <= info.firstDataChunk ? "IDAT" : "fdAT"),
      offset_(offset),
      inflater_([this] { return nextPiece(); }, info.rowSize(width) + 1,
                (info.rowSize(width) + 1) * height) {}

void PngData::startPass(size_t columns) {
  rowSize_ = info_.rowSize(columns);
  row_.assign(rowSize_ + 2 * kPngRowMargin, 0);
  above_ = row_;
}

const uint8_t* PngData::nextRow() {
  static_assert(kernels::Inflater::kMargin >= kPngRowMargin);
  const ByteSpan filtered = inflater_.read(rowSize_ + 1);
  if (filtered.size() <= rowSize_) throw shortage();
  const auto filter = static_cast<PngFilter>(filtered[0]);
  if (filter > PngFilter::Paeth) throw damaged(Format::Png, "a row has an unknown filter");
  row_.swap(above_);
  kernels::unfilterPngRow(
      filter, {&row_[kPngRowMargin], &above_[kPngRowMargin], rowSize_, info_.rowSize(1)},
      &filtered[1]);
  return &row_[kPngRowMargin];
}

void PngData::finish() {
  while (chunkLeft_ > 0) takePiece();
  leaveChunk();
  if (mismatch_) throw *mismatch_;
}

Error PngData::shortage() const {
  using enum kernels::Inflater::State;
  if (mismatch_) return *mismatch_;
  if (inflater_.state() == Failed)
    return damaged(Format::Png, "its pixel data does not decompress");
  if (inflater_.state() == Starved && offset_ + 8 > input_.size()) return cutOff(Format::Png);
  return damaged(Format::Png, "its pixel data ends before the last row");
}

// Moves to the content of the next data chunk, over any other. Returns false when there is none.
bool PngData::enterChunk() {
  for (;;) {
    const PngChunk chunk(input_, offset_);
    if (chunk.isLast() || chunk.type == "fcTL") return false;
    // A frame's chunks start with a serial number.
    const size_t lead = type_ == "IDAT" ? 0 : 4;
    if (chunk.type != type_ || chunk.size < lead) {
      offset_ = chunk.end();
      continue;
    }
    const ByteSpan checked = input_.at(offset_ + 4, 4 + lead);
    checksum_ = libdeflate_crc32(0, checked.data(), checked.size());
    offset_ += 8 + lead;
    chunkLeft_ = chunk.size - lead;
    return inChunk_ = true;
  }
}

ByteSpan PngData::takePiece() {
  const ByteSpan piece = input_.at(offset_, std::min<uint64_t>(chunkLeft_, Input::kPiece));
  if (!piece.empty()) checksum_ = libdeflate_crc32(checksum_, piece.data(), piece.size());
  offset_ += piece.size();
  chunkLeft_ = piece.empty() ? 0 : chunkLeft_ - piece.size();
  return piece;
}

void PngData::leaveChunk() {
  if (!std::exchange(inChunk_, false)) return;
  const ByteSpan stored = input_.at(offset_, 4);
  if (stored.size() == 4 && big32(stored, 0) != checksum_) {
    mismatch_ = damaged(Format::Png, "its pixel data has a wrong checksum");
  }
  offset_ += 4;
}

ByteSpan PngData::nextPiece() {
  while (chunkLeft_ == 0) {
    leaveChunk();
    if (!enterChunk()) return {};
  }
  return takePiece();
}

}  // namespace sd::codec
