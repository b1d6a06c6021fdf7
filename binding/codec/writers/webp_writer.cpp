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

bool isOpaque(const HeldFrame& frame, SkIRect area) {
  for (int y = area.top(); y < area.bottom(); y++) {
    const auto* row = reinterpret_cast<const uint8_t*>(frame.row(y) + area.left());
    if (!kernels::isOpaque(row, area.width())) return false;
  }
  return true;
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
    SkIRect area = isFirst_ ? next_.bounds() : next_.boundsWhere(shown_, std::not_equal_to());
    if (area.isEmpty()) {
      // A frame of one clear pixel keeps its place and its time.
      shown_.row(0)[0] = 0;
      put(shown_, SkIRect::MakeWH(1, 1), duration, kBlends, true, cancel);
    } else {
      // The file gives a frame's place in twos.
      area.setLTRB(area.left() & ~1, area.top() & ~1, area.right(), area.bottom());
      if (!isOpaque(next_, area)) file_.bytes[kFlagsAt] |= kHasAlpha;
      const bool blends = !isFirst_ && isolateChanges(area);
      put(blends ? shown_ : next_, area, duration, blends ? kBlends : kReplaces, lossless_, cancel);
    }
    std::swap(shown_, next_);
    isFirst_ = false;
  }

  std::vector<uint8_t> finish(const Cancel&) override {
    store32(&file_.bytes[4], file_.bytes.size() - 8, Endian::Little);
    return std::move(file_.bytes);
  }

 private:
  static constexpr size_t kFlagsAt = 20;
  static constexpr uint8_t kHasAlpha = 0x10, kBlends = 0, kReplaces = 0x02;

  // Overwrites this area of the shown frame with the squares of the next that differ from it, and
  // clears the rest. Returns whether blending that is right, and worth the cost of an alpha
  // channel.
  bool isolateChanges(SkIRect area) {
    const int side = lossless_ ? 1 : 8;
    // The squares that differ, with a spare one all round.
    const size_t stride = (area.width() - 1) / side + 3;
    std::vector<uint8_t> changed(stride * ((area.height() - 1) / side + 3));
    const auto forEachPixel = [&](auto visit) {
      for (int y = 0; y < area.height(); y++) {
        uint32_t* shown = shown_.row(area.top() + y) + area.left();
        const uint32_t* next = next_.row(area.top() + y) + area.left();
        uint8_t* square = &changed[(y / side + 1) * stride + 1];
        for (int left = 0; left < area.width(); left += side, square++) {
          for (int x = left; x < std::min(left + side, area.width()); x++) {
            visit(shown[x], next[x], square, x == left && y % side == 0);
          }
        }
      }
    };

    // Blending can only give what is opaque, or leave what is there.
    bool blends = true;
    forEachPixel([&](uint32_t shown, uint32_t next, uint8_t* square, bool) {
      *square |= next != shown;
      blends &= next == shown || next >> 24 == 255;
    });
    if (!blends) return false;

    int64_t cleared = 0;
    forEachPixel([&](uint32_t& shown, uint32_t next, const uint8_t* square, bool isCorner) {
      // Lossy WebP blurs colour across an edge, and libwebp discards that of a square that is all
      // clear. So the squares next to a change keep their colours, and one pixel that shows.
      const bool borders =
          !lossless_ && (square[-1] | square[1] | *(square - stride) | square[stride]);
      const bool shows = next >> 24 == 255 && (*square || (borders && isCorner));
      cleared += !shows && next != 0;
      shown = shows ? next : lossless_ ? 0 : next & 0xffffff;
    });
    return cleared > area.size().area() / 4;
  }

  void put(const HeldFrame& pixels, SkIRect area, int duration, uint8_t mode, bool lossless,
           const Cancel& cancel) {
    const SkPixmap part(
        SkImageInfo::Make(area.size(), kRGBA_8888_SkColorType, kUnpremul_SkAlphaType),
        pixels.row(area.top()) + area.left(), pixels.bounds().width() * sizeof(uint32_t));
    constexpr int kLongestDuration = 0xffffff;
    Fields frame{Endian::Little};
    frame.number(3, area.left() / 2).number(3, area.top() / 2);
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
