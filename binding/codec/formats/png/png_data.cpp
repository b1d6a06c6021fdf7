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
      offset_(offset) {
  const size_t rowSize = info.rowSize(width) + 1;
  filtered_.resize(rowSize + std::min(Input::kPiece, rowSize * height) + kPngRowMargin);
}

void PngData::startPass(size_t columns) {
  rowSize_ = info_.rowSize(columns);
  row_.assign(rowSize_ + 2 * kPngRowMargin, 0);
  above_ = row_;
}

const uint8_t* PngData::nextRow() {
  if (ready_.size() <= rowSize_) refill();
  if (ready_.size() <= rowSize_) throw mismatch_.value_or(*end_);
  const auto filter = static_cast<PngFilter>(ready_[0]);
  if (filter > PngFilter::Paeth) throw damaged(Format::Png, "a row has an unknown filter");
  row_.swap(above_);
  kernels::unfilterPngRow(
      filter, {&row_[kPngRowMargin], &above_[kPngRowMargin], rowSize_, info_.rowSize(1)},
      &ready_[1]);
  ready_ = ready_.subspan(rowSize_ + 1);
  return &row_[kPngRowMargin];
}

void PngData::finish() {
  while (chunkLeft_ > 0) takePiece();
  leaveChunk();
  if (mismatch_) throw *mismatch_;
}

void PngData::refill() {
  std::ranges::copy(ready_, filtered_.begin());
  std::span<uint8_t> room(filtered_.begin() + ready_.size(), filtered_.end() - kPngRowMargin);
  while (!end_ && !room.empty()) {
    const auto state = inflater_.run(compressed_, room);
    if (state == Inflater::State::Failed) {
      end_ = damaged(Format::Png, "its pixel data does not decompress");
    } else if (state == Inflater::State::Ended ||
               (compressed_.empty() && !room.empty() && !takeInput())) {
      end_ = state == Inflater::State::Running && offset_ + 8 > input_.size()
                 ? cutOff(Format::Png)
                 : damaged(Format::Png, "its pixel data ends before the last row");
    }
  }
  ready_ = {filtered_.data(), room.data()};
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

void PngData::takePiece() {
  compressed_ = input_.at(offset_, std::min<uint64_t>(chunkLeft_, Input::kPiece));
  checksum_ = libdeflate_crc32(checksum_, compressed_.data(), compressed_.size());
  offset_ += compressed_.size();
  chunkLeft_ = compressed_.empty() ? 0 : chunkLeft_ - compressed_.size();
}

void PngData::leaveChunk() {
  if (!std::exchange(inChunk_, false)) return;
  const ByteSpan stored = input_.at(offset_, 4);
  if (stored.size() == 4 && big32(stored, 0) != checksum_) {
    mismatch_ = damaged(Format::Png, "its pixel data has a wrong checksum");
  }
  offset_ += 4;
}

// Moves on to the next piece of a data chunk. Returns false when there is none.
bool PngData::takeInput() {
  while (chunkLeft_ == 0) {
    leaveChunk();
    if (!enterChunk()) return false;
  }
  takePiece();
  return !compressed_.empty();
}

}  // namespace sd::codec
