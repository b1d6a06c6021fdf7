#include "codec/formats/png_data.h"

#include <libdeflate.h>

#include <algorithm>

#include "codec/format_table.h"
#include "kernels/codec/png_filter.h"

namespace sd::codec {

using kernels::kPngRowMargin;
using kernels::PngFilter;

PngData::PngData(Input& input, const PngInfo& info)
    : input_(input), info_(info), offset_(info.firstDataChunk) {
  const size_t rowSize = info.rowSize(info.width) + 1;
  filtered_.resize(rowSize + std::min(Input::kPiece, rowSize * info.height) + kPngRowMargin);
}

void PngData::startPass(size_t columns) {
  rowSize_ = info_.rowSize(columns);
  row_.assign(rowSize_ + 2 * kPngRowMargin, 0);
  above_ = row_;
}

const uint8_t* PngData::nextRow() {
  if (ready_.size() <= rowSize_) refill();
  if (ready_.size() <= rowSize_) {
    throw failure_.value_or(damaged(Format::Png, "its pixel data ends before the last row"));
  }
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
  // One more round reaches the stream's own checksum, unless it runs on well past the picture.
  ready_ = {};
  refill();
  while (!failure_ && takeInput()) {
  }
  if (failure_) throw *failure_;
}

void PngData::fail(const Error& error) {
  if (!failure_) failure_ = error;
}

void PngData::refill() {
  std::ranges::copy(ready_, filtered_.begin());
  std::span<uint8_t> room(filtered_.begin() + ready_.size(), filtered_.end() - kPngRowMargin);
  while (!stopped_ && !room.empty()) {
    const auto state = inflater_.run(compressed_, room);
    if (state == Inflater::State::Failed) {
      fail(damaged(Format::Png, "its pixel data does not decompress"));
    }
    const bool hungry = compressed_.empty() && !room.empty();
    stopped_ = state != Inflater::State::Running || (hungry && !takeInput());
  }
  ready_ = {filtered_.data(), room.data()};
}

// Moves on to the next piece of a data chunk. Returns false when there is none.
bool PngData::takeInput() {
  while (chunkLeft_ == 0) {
    if (inChunk_) {
      const ByteSpan stored = input_.at(offset_, 4);
      if (big32(stored, 0) != checksum_) {
        fail(damaged(Format::Png, "its pixel data has a wrong checksum"));
      }
      offset_ += 4;
    }
    const ByteSpan start = input_.at(offset_, 8);
    inChunk_ = hasText(start, 4, "IDAT");
    if (!inChunk_) return false;
    chunkLeft_ = big32(start, 0);
    checksum_ = libdeflate_crc32(0, &start[4], 4);
    offset_ += 8;
  }
  compressed_ = input_.at(offset_, std::min<size_t>(chunkLeft_, Input::kPiece));
  if (compressed_.empty()) {
    fail(cutOff(Format::Png));
    return false;
  }
  checksum_ = libdeflate_crc32(checksum_, compressed_.data(), compressed_.size());
  offset_ += compressed_.size();
  chunkLeft_ -= static_cast<uint32_t>(compressed_.size());
  return true;
}

}  // namespace sd::codec
