// Skia encodes each picture. The frames of an animation are put together here, because its own
// encoder for them wants all at once.

#include "codec/writers/webp_writer.h"

#include <algorithm>
#include <functional>

#include "codec/formats/containers.h"
#include "codec/writers/byte_stream.h"
#include "codec/writers/fields.h"
#include "codec/writers/frame_writer.h"
#include "include/encode/SkWebpEncoder.h"
#include "kernels/rows.h"

namespace sd::codec {
namespace {

void addChunk(Fields& to, std::string_view type, ByteSpan content) {
  to.text(type).number(4, content.size()).add(content).number(content.size() % 2, 0);
}

class WebpFrames final : public FrameWriter {
 public:
  WebpFrames(SkISize size, int repetitions, int quality, bool lossless)
      : quality_(quality), lossless_(lossless), shown_(size), next_(size) {
    constexpr uint32_t kIsAnimated = 0x02, kMostLoops = 0xffff;
    file_.text("RIFF").number(4, 0).text("WEBP");
    file_.text("VP8X").number(4, 10).number(4, kIsAnimated);
    file_.number(3, size.width() - 1).number(3, size.height() - 1);
    const uint32_t loops = std::min(repetitions + 1u, kMostLoops);
    file_.text("ANIM").number(4, 6).number(4, 0).number(2, loops);
  }

  void add(const RgbaPicture& frame, int duration, const Cancel& cancel) override {
    next_.load(frame);
    const SkIRect area = isFirst_ ? next_.bounds() : next_.boundsWhere(shown_, std::not_equal_to());
    isFirst_ = false;
    if (area.isEmpty()) {
      const uint32_t clear = 0;
      return put({0, 0}, {infoOf({1, 1}), &clear, sizeof clear}, duration, kBlends, true, cancel);
    }
    // The file gives a frame's place in twos.
    const SkIPoint at = {area.left() & ~1, area.top() & ~1};
    const SkPixmap part(infoOf({area.right() - at.x(), area.bottom() - at.y()}),
                        next_.row(at.y()) + at.x(), frame.width * sizeof(uint32_t));
    for (int y = 0; y < part.height(); y++) {
      if (kernels::isOpaque(static_cast<const uint8_t*>(part.addr(0, y)), part.width())) continue;
      file_.bytes[kFlagsAt] |= kHasAlpha;
    }
    put(at, part, duration, kReplaces, lossless_, cancel);
    std::swap(shown_, next_);
  }

  std::vector<uint8_t> finish(const Cancel&) override {
    store32(&file_.bytes[4], file_.bytes.size() - 8, Endian::Little);
    return std::move(file_.bytes);
  }

 private:
  static constexpr size_t kFlagsAt = 20;
  static constexpr uint8_t kHasAlpha = 0x10, kBlends = 0, kReplaces = 0x02;

  static SkImageInfo infoOf(SkISize size) {
    return SkImageInfo::Make(size, kRGBA_8888_SkColorType, kUnpremul_SkAlphaType);
  }

  void put(SkIPoint at, const SkPixmap& part, int duration, uint8_t mode, bool lossless,
           const Cancel& cancel) {
    constexpr int kLongestDuration = 0xffffff;
    Fields frame{Endian::Little};
    frame.number(3, at.x() / 2).number(3, at.y() / 2);
    frame.number(3, part.width() - 1).number(3, part.height() - 1);
    frame.number(3, std::min(duration, kLongestDuration)).number(1, mode);
    const std::vector<uint8_t> still = writeWebp(part, quality_, lossless, cancel);
    for (const char* type : {"ALPH", "VP8 ", "VP8L"}) {
      const ByteSpan content = findWebpChunk(still, type);
      if (!content.empty()) addChunk(frame, type, content);
    }
    if (file_.bytes.size() + frame.bytes.size() > UINT32_MAX - 16) {
      throw Error(Code::Limit, "A WebP file cannot be larger than 4 GiB");
    }
    addChunk(file_, "ANMF", frame.bytes);
  }

  const int quality_;
  const bool lossless_;
  Fields file_{Endian::Little};
  HeldFrame shown_;
  HeldFrame next_;
  bool isFirst_ = true;
};

}  // namespace

std::vector<uint8_t> writeWebp(const SkPixmap& pixels, int quality, bool lossless,
                               const Cancel& cancel) {
  // For lossless WebP, Skia's quality is the effort spent.
  constexpr float kEffort = 75;
  using enum SkWebpEncoder::Compression;
  const SkWebpEncoder::Options options = {lossless ? kLossless : kLossy,
                                          lossless ? kEffort : static_cast<float>(quality)};
  return collectFile("WebP", cancel,
                     [&](SkWStream* file) { return SkWebpEncoder::Encode(file, pixels, options); });
}

std::unique_ptr<FrameWriter> startWebpFrames(SkISize size, int repetitions, int quality,
                                             bool lossless) {
  return std::make_unique<WebpFrames>(size, repetitions, quality, lossless);
}

}  // namespace sd::codec
