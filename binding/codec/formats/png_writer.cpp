#include "codec/formats/png_writer.h"

#include <libdeflate.h>

#include <algorithm>
#include <memory>
#include <utility>

#include "kernels/codec/flat_deflate.h"
#include "kernels/codec/png_filter.h"

namespace sd::codec {
namespace {

using kernels::kPngRowMargin;
using kernels::PngFilter;

constexpr int kQuickLevel = 1;

void append(std::vector<uint8_t>& file, ByteSpan bytes) {
  file.insert(file.end(), bytes.begin(), bytes.end());
}

void append32(std::vector<uint8_t>& file, size_t value) {
  file.resize(file.size() + 4);
  store32(&file[file.size() - 4], static_cast<uint32_t>(value), Endian::Big);
}

// Turns rows of the picture into rows of the file, each led by its filter's number.
class RowFilter {
 public:
  RowFilter(const PngPicture& picture, const Cancel& cancel)
      : picture_(picture),
        cancel_(cancel),
        pixelSize_(channelCount(picture.color)),
        rowSize_(pixelSize_ * picture.width),
        row_(rowSize_ + 2 * kPngRowMargin),
        above_(row_),
        filtered_(rowSize_ + 1) {}

  size_t pixelSize() const { return pixelSize_; }
  size_t stride() const { return filtered_.size(); }
  int height() const { return picture_.height; }

  void run(PngFilter filter, int top, int count, auto take) {
    std::ranges::fill(row_, 0);
    if (top > 0) picture_.getRow(top - 1, &row_[kPngRowMargin]);
    filtered_[0] = static_cast<uint8_t>(filter);
    for (int y = top; y < top + count; y++) {
      cancel_.check();
      row_.swap(above_);
      picture_.getRow(y, &row_[kPngRowMargin]);
      kernels::filterPngRow(filter,
                            {&row_[kPngRowMargin], &above_[kPngRowMargin], rowSize_, pixelSize_},
                            &filtered_[1]);
      take(ByteSpan(filtered_));
    }
  }

 private:
  const PngPicture& picture_;
  const Cancel& cancel_;
  const size_t pixelSize_;
  const size_t rowSize_;
  std::vector<uint8_t> row_;
  std::vector<uint8_t> above_;
  std::vector<uint8_t> filtered_;
};

struct Strategy {
  PngFilter filter;
  bool noisy;  // Like a photograph, with few repeats to find.
};

constexpr int kBandHeight = 3;

struct Bands {
  std::vector<int> tops;
  double detailShare;  // The picture's mean detail over theirs.
};

// Picks thin bands that stand for the picture. Evenly spaced ones can all fall between the lines of
// a table, so many rows are probed at uneven steps, and picked in proportion to their detail.
Bands pickBands(RowFilter& rows) {
  const int last = rows.height() - std::min(rows.height(), kBandHeight);
  const int probes = std::min(last + 1, 48), bands = std::clamp(rows.height() / 90, 4, 10);
  std::vector<std::pair<int, size_t>> probed;
  size_t total = 0;
  for (int64_t i = 0; i < probes; i++) {
    const int top = (i * 256 + i * 158 % 256) * (last + 1) / (256 * probes);
    rows.run(PngFilter::Paeth, top, 1, [&](ByteSpan row) {
      probed.emplace_back(top, kernels::countNonZero(row.data(), row.size()));
      total += probed.back().second;
    });
  }
  Bands picked{{}, 0};
  size_t passed = 0, detail = 0;
  for (const auto [top, own] : probed) {
    // Half of the picks go by height alone, since blank rows cost more with some filters.
    const size_t before = std::exchange(passed, passed + own * probes + total);
    const size_t stride = 2 * total * probes / bands + 1;
    if ((before + stride / 2) / stride == (passed + stride / 2) / stride) continue;
    picked.tops.push_back(top);
    detail += own;
  }
  picked.detailShare = double(total) / probes / (double(detail) / picked.tops.size());
  return picked;
}

// Text packs best unfiltered, charts as differences from the row above and photographs with Paeth.
// Mixing filters by row, as most encoders do, hides repeats from the compressor. So one filter
// serves the whole picture: the one that does best on a few thin bands of it.
Strategy chooseStrategy(RowFilter& rows) {
  const int bandHeight = std::min(rows.height(), kBandHeight);
  const auto [tops, detailShare] = pickBands(rows);
  PngFilter best = PngFilter::None;
  size_t bestSize = SIZE_MAX;
  for (const PngFilter filter : {PngFilter::None, PngFilter::Up, PngFilter::Paeth}) {
    std::vector<uint8_t> packed;
    kernels::FlatDeflater deflater(rows.pixelSize(), packed);
    for (const int top : tops) {
      rows.run(filter, top, bandHeight, [&](ByteSpan row) { deflater.add(row); });
    }
    deflater.finish();
    if (packed.size() >= bestSize) continue;
    best = filter;
    bestSize = packed.size();
  }
  return {best, bestSize * detailShare > rows.stride() * bandHeight * tops.size() / 3};
}

std::vector<uint8_t> packFlat(RowFilter& rows, PngFilter filter) {
  std::vector<uint8_t> stream = {0x78, 0x5e};  // zlib's header for a 32 KiB window.
  kernels::FlatDeflater deflater(rows.pixelSize(), stream);
  uint32_t checksum = 1;
  rows.run(filter, 0, rows.height(), [&](ByteSpan row) {
    deflater.add(row);
    checksum = libdeflate_adler32(checksum, row.data(), row.size());
  });
  deflater.finish();
  append32(stream, checksum);
  return stream;
}

std::vector<uint8_t> packRows(RowFilter& rows, std::optional<int> level) {
  const auto [filter, noisy] = chooseStrategy(rows);
  const size_t size = rows.stride() * rows.height();
  if (!level && !noisy && size < UINT32_MAX) return packFlat(rows, filter);
  std::vector<uint8_t> filtered;
  filtered.reserve(size);
  rows.run(filter, 0, rows.height(), [&](ByteSpan row) { append(filtered, row); });
  // In a photograph, a longer search for repeats takes three times as long to save 2%.
  return packZlib(filtered, level.value_or(kQuickLevel));
}

}  // namespace

std::vector<uint8_t> packZlib(ByteSpan bytes, int level) {
  const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> deflater(
      libdeflate_alloc_compressor(level), libdeflate_free_compressor);
  if (!deflater) throw std::bad_alloc();
  const size_t room = libdeflate_zlib_compress_bound(deflater.get(), bytes.size());
  const auto output = std::make_unique_for_overwrite<uint8_t[]>(room);
  const size_t size =
      libdeflate_zlib_compress(deflater.get(), bytes.data(), bytes.size(), output.get(), room);
  return {output.get(), output.get() + size};
}

std::vector<uint8_t> startPng(const PngPicture& picture, int depth) {
  std::vector<uint8_t> file = {0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  std::vector<uint8_t> fields;
  append32(fields, picture.width);
  append32(fields, picture.height);
  fields.insert(fields.end(),
                {static_cast<uint8_t>(depth), static_cast<uint8_t>(picture.color), 0, 0, 0});
  appendPngChunk(file, "IHDR", fields);
  if (picture.srgb) {
    constexpr uint8_t kPerceptual[] = {0};
    appendPngChunk(file, "sRGB", kPerceptual);
  } else if (!picture.icc.empty()) {
    std::vector<uint8_t> content = {'I', 'C', 'C', 0, 0};
    append(content, packZlib(picture.icc, kQuickLevel));
    appendPngChunk(file, "iCCP", content);
  }
  return file;
}

void appendPngChunk(std::vector<uint8_t>& file, std::string_view type, ByteSpan content) {
  append32(file, content.size());
  const size_t start = file.size();
  file.insert(file.end(), type.begin(), type.end());
  append(file, content);
  append32(file, libdeflate_crc32(0, &file[start], file.size() - start));
}

void finishPng(std::vector<uint8_t>& file, ByteSpan packed) {
  // Some readers refuse larger chunks.
  constexpr size_t kChunkSize = 1 << 20;
  file.reserve(file.size() + packed.size() + (packed.size() / kChunkSize + 2) * kPngChunkOverhead);
  for (size_t at = 0; at < packed.size(); at += kChunkSize) {
    appendPngChunk(file, "IDAT", slice(packed, at, kChunkSize));
  }
  appendPngChunk(file, "IEND", {});
}

std::vector<uint8_t> packPngRows(const PngPicture& picture, std::optional<int> level,
                                 const Cancel& cancel) {
  RowFilter rows(picture, cancel);
  return packRows(rows, level);
}

std::vector<uint8_t> writePng(const PngPicture& picture, std::optional<int> level,
                              const Cancel& cancel) {
  std::vector<uint8_t> file = startPng(picture);
  finishPng(file, packPngRows(picture, level, cancel));
  return file;
}

}  // namespace sd::codec
