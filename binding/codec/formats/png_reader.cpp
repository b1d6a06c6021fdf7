// Skia's PNG codec writes only into a whole picture, so it cannot reduce one in bounded memory.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <utility>

#include "codec/formats/png_data.h"
#include "codec/pixel_block.h"
#include "codec/reader.h"
#include "include/core/SkColorSpace.h"
#include "kernels/rows.h"

namespace sd::codec {
namespace {

struct Pass {
  int left, top, stepX, stepY;
};

constexpr Pass kAdam7[] = {{0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4},
                           {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}};

bool isGray(PngColor color) { return color == PngColor::Gray || color == PngColor::GrayAlpha; }

sk_sp<SkColorSpace> spaceFromCodePoints(ByteSpan cicp) {
  const bool fullRangeRgb = byteAt(cicp, 2) == 0 && byteAt(cicp, 3) == 1;
  if (!fullRangeRgb) return nullptr;
  return SkColorSpace::MakeCICP(static_cast<SkNamedPrimaries::CicpId>(cicp[0]),
                                static_cast<SkNamedTransferFn::CicpId>(cicp[1]));
}

sk_sp<SkColorSpace> spaceFromGamma(ByteSpan gama, ByteSpan chrm) {
  const auto fixed = [](ByteSpan chunk, int i) { return big32(chunk, i * 4) / 100000.0f; };
  skcms_TransferFunction curve = SkNamedTransferFn::kSRGB;
  // Writers that mean sRGB say 1 / 2.2.
  const float gamma = fixed(gama, 0);
  if (gamma > 0 && std::abs(gamma * 2.2f - 1) > 0.02f) curve = {1 / gamma, 1, 0, 0, 0, 0, 0};
  skcms_Matrix3x3 gamut;
  if (chrm.size() != 32 || !skcms_PrimariesToXYZD50(fixed(chrm, 2), fixed(chrm, 3), fixed(chrm, 4),
                                                    fixed(chrm, 5), fixed(chrm, 6), fixed(chrm, 7),
                                                    fixed(chrm, 0), fixed(chrm, 1), &gamut)) {
    gamut = SkNamedGamut::kSRGB;
  }
  return SkColorSpace::MakeRGB(curve, gamut);
}

// The chunks rank as in the specification: cICP, iCCP, sRGB, and last gAMA with cHRM.
void readColorSpace(const PngInfo& info, Header& header) {
  if (!info.packedIcc.empty()) {
    header.adoptIcc(unpackPngIcc(info.packedIcc),
                    isGray(info.color) ? skcms_Signature_Gray : skcms_Signature_RGB);
  }
  sk_sp<SkColorSpace> space = spaceFromCodePoints(info.codePoints);
  if (!space && !header.profile && info.srgb.empty() && !info.gamma.empty()) {
    space = spaceFromGamma(info.gamma, isGray(info.color) ? ByteSpan() : info.chromaticities);
  }
  if (space) space->toProfile(&header.profile.emplace());
}

// Widens a row of any PNG pixel format to RGBA, of 16 bits a sample where the file has them.
class Expander {
 public:
  explicit Expander(const PngInfo& info) : info_(info) {
    const ByteSpan alphas = info.transparency;
    keyed_ = info.color == PngColor::Gray ? alphas.size() == 2
                                          : info.color == PngColor::Rgb && alphas.size() == 6;
    if (isIndexed()) fillTable();
  }

  bool hasAlpha() const {
    if (info_.color == PngColor::Palette) return !info_.transparency.empty();
    return keyed_ || info_.channels() % 2 == 0;
  }

  void expand(uint8_t* rgba, const uint8_t* samples, size_t count) const {
    if (isIndexed()) return lookUp(rgba, samples, count);
    if (info_.depth == 16) return spread<uint16_t>(rgba, samples, count);
    if (info_.color == PngColor::Rgba)
      return static_cast<void>(std::memcpy(rgba, samples, count * 4));
    if (info_.color == PngColor::Rgb && !keyed_) return kernels::addAlpha(rgba, samples, count);
    spread<uint8_t>(rgba, samples, count);
  }

 private:
  bool isIndexed() const { return info_.channels() == 1 && info_.depth <= 8; }

  void fillTable() {
    const uint32_t last = (1 << info_.depth) - 1;
    for (uint32_t i = 0; i <= last; i++) {
      auto& entry = table_[i];
      if (info_.color == PngColor::Palette) {
        for (int c = 0; c < 3; c++) entry[c] = byteAt(info_.palette, i * 3 + c) & 0xff;
        entry[3] = i < info_.transparency.size() ? info_.transparency[i] : 255;
      } else {
        entry.fill(static_cast<uint8_t>(i * 255 / last));
        entry[3] = keyed_ && (big16(info_.transparency, 0) & last) == i ? 0 : 255;
      }
    }
  }

  void lookUp(uint8_t* rgba, const uint8_t* samples, size_t count) const {
    const size_t depth = info_.depth;
    if (depth == 8) {
      for (size_t i = 0; i < count; i++) std::memcpy(rgba + i * 4, &table_[samples[i]], 4);
      return;
    }
    for (size_t i = 0, bit = 0; i < count; i++, bit += depth) {
      const size_t index = samples[bit / 8] >> (8 - depth - bit % 8) & ((1 << depth) - 1);
      std::memcpy(rgba + i * 4, &table_[index], 4);
    }
  }

  // Samples keep the file's byte order.
  template <typename Sample>
  void spread(uint8_t* rgba, const uint8_t* samples, size_t count) const {
    constexpr size_t kSize = sizeof(Sample);
    const size_t channels = info_.channels();
    const size_t colorStep = isGray(info_.color) ? 0 : 1;
    std::array<Sample, 3> key = {};
    for (size_t c = 0; keyed_ && c < 3; c++) {
      std::memcpy(&key[c], &info_.transparency[c * colorStep * 2 + 2 - kSize], kSize);
    }
    for (; count > 0; count--, samples += channels * kSize, rgba += 4 * kSize) {
      std::array<Sample, 3> color;
      for (size_t c = 0; c < 3; c++) std::memcpy(&color[c], samples + c * colorStep * kSize, kSize);
      Sample alpha = keyed_ && color == key ? 0 : static_cast<Sample>(~0);
      if (channels % 2 == 0) std::memcpy(&alpha, samples + (channels - 1) * kSize, kSize);
      std::memcpy(rgba, &color, 3 * kSize);
      std::memcpy(rgba + 3 * kSize, &alpha, kSize);
    }
  }

  const PngInfo& info_;
  bool keyed_;  // One colour stands for transparency.
  std::array<std::array<uint8_t, 4>, 256> table_ = {};
};

class PngReader final : public Reader {
 public:
  PngReader(Input input, Format container)
      : input_(std::move(input)), info_(readPngInfo(input_)), expander_(info_) {
    header_.format = container;
    header_.width = info_.width;
    header_.height = info_.height;
    header_.orientation = info_.orientation;
    header_.hasAlpha = expander_.hasAlpha();
    readColorSpace(info_, header_);
    damage_ = info_.damage;
  }

  RowLayout start(const RowRequest&, const Cancel& cancel) override {
    data_.emplace(input_, info_);
    if (info_.interlaced) {
      readPasses(cancel);
    } else {
      data_->startPass(info_.width);
    }
    RowLayout layout = {info_.width, info_.height};
    layout.samples = info_.depth == 16 ? Samples::Rgba16 : Samples::Rgba8;
    return layout;
  }

  void read(uint8_t* row) override {
    if (!info_.interlaced) return expander_.expand(row, data_->nextRow(), info_.width);
    const int y = nextRow_++;
    if (!brokenPass_) return static_cast<void>(std::memcpy(row, whole_.row(y), whole_.rowSize()));
    // The passes before the broken one fill a grid that has its steps.
    const int stepX = brokenPass_->stepX, stepY = brokenPass_->stepY;
    for (int x = 0; x < info_.width; x++) {
      std::memcpy(row + x * pixelSize(), whole_.row(y - y % stepY) + (x - x % stepX) * pixelSize(),
                  pixelSize());
    }
  }

  void finish() override {
    if (!brokenPass_) data_->finish();
  }

 private:
  size_t pixelSize() const { return info_.depth == 16 ? 8 : 4; }

  void readPasses(const Cancel& cancel) {
    whole_ = PixelBlock(info_.width * pixelSize(), info_.height);
    for (const Pass& pass : kAdam7) {
      try {
        readPass(pass, cancel);
      } catch (const Error& error) {
        if (!isDamage(error)) throw;
        note(error);
        brokenPass_ = &pass;
        return;
      }
    }
  }

  void readPass(const Pass& pass, const Cancel& cancel) {
    const size_t columns = (info_.width - pass.left + pass.stepX - 1) / pass.stepX;
    if (columns == 0) return;
    const size_t size = pixelSize();
    std::vector<uint8_t> pixels(columns * size);
    data_->startPass(columns);
    for (int y = pass.top; y < info_.height; y += pass.stepY) {
      cancel.check();
      expander_.expand(pixels.data(), data_->nextRow(), columns);
      uint8_t* to = whole_.row(y) + pass.left * size;
      for (size_t at = 0; at < pixels.size(); at += size, to += pass.stepX * size) {
        std::memcpy(to, &pixels[at], 4);
        if (size == 8) std::memcpy(to + 4, &pixels[at + 4], 4);
      }
    }
  }

  Input input_;
  const PngInfo info_;
  const Expander expander_;
  std::optional<PngData> data_;

  // Only for an interlaced file.
  PixelBlock whole_;
  const Pass* brokenPass_ = nullptr;
  int nextRow_ = 0;
};

}  // namespace

std::unique_ptr<Reader> openPng(Input input) { return openPngIn(Format::Png, std::move(input)); }

std::unique_ptr<Reader> openPngIn(Format container, Input input) {
  return std::make_unique<PngReader>(std::move(input), container);
}

}  // namespace sd::codec
