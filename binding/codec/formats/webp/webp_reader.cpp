// WebP goes to libwebp directly. Skia's codec gives only RGBA, and looks for each frame from the
// first one on.

#include <algorithm>
#include <cmath>
#include <cstring>
#include <utility>

#include "codec/formats/frame_reader.h"
#include "codec/formats/webp/webp_file.h"
#include "codec/metadata.h"
#include "kernels/codec/average_yuv.h"
#include "kernels/codec/halve_yuv.h"

namespace sd::codec {
namespace {

using kernels::YuvAverager;
using kernels::YuvHalver;

constexpr uint64_t kFirstChunk = 12;
constexpr uint64_t kFrameHeaderSize = 16;
constexpr uint32_t kLargestMetadata = 16 << 20;

int little24(ByteSpan bytes, size_t at) { return number(bytes, at, 3, Endian::Little); }

// Reads the chunks outside the pictures, and shows each to `visit`. The stated size of the file is
// not trusted to reach its first picture.
Header readChunks(Input& input, auto visit) {
  Header header;
  header.format = Format::Webp;
  const uint64_t end = std::min(input.size(), uint64_t{8} + little32(input.at(4, 4), 0));
  bool hasPicture = false;
  for (WebpChunk chunk(input, kFirstChunk); chunk.offset < (hasPicture ? end : input.size());
       chunk = WebpChunk(input, chunk.next())) {
    const auto content = [&] {
      return input.at(chunk.start(), std::min(chunk.size, kLargestMetadata));
    };
    if (chunk.type == "EXIF") header.orientation = exifOrientation(content());
    if (chunk.type == "ICCP") header.adoptIcc(content(), skcms_Signature_RGB);
    if (chunk.type == "VP8X" && chunk.offset == kFirstChunk) {
      header.width = little24(content(), 4) + 1;
      header.height = little24(content(), 7) + 1;
    }
    hasPicture |= chunk.type == "VP8 " || chunk.type == "VP8L" || chunk.type == "ANMF";
    visit(chunk);
  }
  return header;
}

class StillReader final : public Reader {
 public:
  explicit StillReader(Input input)
      : input_(std::move(input)), picture_(input_, kFirstChunk, UINT64_MAX) {
    header_ = readChunks(input_, [](const WebpChunk&) {});
    if (header_.width > 0 && picture_.size() != SkISize{header_.width, header_.height}) {
      throw damaged(Format::Webp, "its header gives two sizes");
    }
    header_.width = picture_.size().width();
    header_.height = picture_.size().height();
    header_.hasAlpha = picture_.hasAlpha();
    if (picture_.isCutOff()) note(cutOff(Format::Webp));
  }

  RowLayout start(const RowRequest& request, const Cancel& cancel) override {
    cancel.check();
    // A small picture has little time to save, so it gets the best filter alone.
    const double shrink = picture_.size().area() > 1 << 20 ? request.shrink : 1;
    if (picture_.isLossy() && !picture_.hasAlpha() && shrink >= 2 * YuvHalver::kLeastLeftOver) {
      const int factor = 2 * std::min<int>(shrink / kLeftOver / 2, YuvAverager::kLargestSide / 2);
      const bool halves = factor < 4;
      if (halves ? halve(cancel) : average(factor, cancel)) return layoutAt(halves ? 2 : factor);
    }
    const SkISize size = sizeFor(shrink);
    pixels_ = PixelBlock(size.width() * size_t{4}, size.height());
    using enum WebpPicture::Edges;
    const auto [rows, damage] = picture_.decode(pixels_, size, shrink < 2 ? Smoothed : AsCoded);
    if (damage) note(*damage);
    rows_ = rows;
    return {size.width(), size.height()};
  }

  void read(uint8_t* row) override {
    if (halver_) return halver_->read(nextRow_++, row);
    if (nextRow_ == rows_) throw *damage_;
    std::memcpy(row, pixels_.row(nextRow_++), pixels_.rowSize());
  }

 private:
  // What is left for a better filter after a reduction by averaging.
  static constexpr double kLeftOver = 2;

  RowLayout layoutAt(int factor) const {
    return {
        YuvAverager::reduced(header_.width, factor), YuvAverager::reduced(header_.height, factor),
        static_cast<double>(header_.width) / factor, static_cast<double>(header_.height) / factor};
  }

  // The planes take three eighths of the memory of RGBA, and their colour is at half size already.
  bool halve(const Cancel& cancel) {
    const size_t width = header_.width, halfWidth = YuvHalver::half(header_.width);
    const size_t colorSize = halfWidth * YuvHalver::half(header_.height);
    pixels_ = PixelBlock(picture_.size().area() + 2 * colorSize, 1);
    uint8_t* luma = pixels_.row(0);
    uint8_t* blue = luma + picture_.size().area();
    uint8_t* red = blue + colorSize;
    size_t y = 0;
    const auto keep = [&](const uint8_t* lumaRow, const uint8_t* blueRow, const uint8_t* redRow) {
      std::memcpy(luma + y * width, lumaRow, width);
      std::memcpy(blue + y / 2 * halfWidth, blueRow, halfWidth);
      std::memcpy(red + y++ / 2 * halfWidth, redRow, halfWidth);
    };
    if (!picture_.decodeYuv(keep, cancel)) return false;
    halver_.emplace(kernels::Yuv420{luma, blue, red, header_.width, header_.height});
    return true;
  }

  bool average(int factor, const Cancel& cancel) {
    const RowLayout layout = layoutAt(factor);
    pixels_ = PixelBlock(layout.width * size_t{4}, layout.height);
    rows_ = layout.height;
    YuvAverager averager(header_.width, header_.height, factor, pixels_.row(0));
    return picture_.decodeYuv([&](auto... rows) { averager.push(rows...); }, cancel);
  }

  // libwebp can average any picture as it decodes. By less than half, that is slower than the
  // filter.
  SkISize sizeFor(double shrink) const {
    if (shrink < 2 * kLeftOver) return picture_.size();
    const auto reduce = [&](int side) {
      return static_cast<int>(std::ceil(side * kLeftOver / shrink));
    };
    return {reduce(header_.width), reduce(header_.height)};
  }

  Input input_;
  const WebpPicture picture_;
  PixelBlock pixels_;
  std::optional<YuvHalver> halver_;
  int rows_ = 0;
  int nextRow_ = 0;
};

class AnimationReader final : public FrameReader {
 public:
  explicit AnimationReader(Input input) : input_(std::move(input)) {
    header_ = readChunks(input_, [&](const WebpChunk& chunk) {
      if (chunk.type == "ANIM") repetitions_ = little16(input_.at(chunk.start(), 6), 4) - 1;
      // The file may end within the name.
      if (std::string_view("ANMF").starts_with(chunk.type)) frames_.push_back(frameOf(chunk));
    });
    if (frames_.empty()) {
      const bool isWhole = input_.size() >= uint64_t{8} + little32(input_.at(4, 4), 0);
      throw isWhole ? damaged(Format::Webp, "it has no frame") : cutOff(Format::Webp);
    }
    const WebpPicture first = pictureOf(frames_[0]);
    header_.hasAlpha = first.hasAlpha() || !covers(frames_[0]);
    if (first.isCutOff()) note(cutOff(Format::Webp));
  }

 private:
  Frame frameOf(const WebpChunk& chunk) {
    const ByteSpan fields = input_.at(chunk.start(), kFrameHeaderSize);
    if (fields.size() < kFrameHeaderSize) return {.offset = chunk.offset};
    return {chunk.offset,
            SkIRect::MakeXYWH(2 * little24(fields, 0), 2 * little24(fields, 3),
                              little24(fields, 6) + 1, little24(fields, 9) + 1),
            little24(fields, 12), fields[15] & 1 ? Disposal::Clear : Disposal::Keep,
            (fields[15] & 2) == 0};
  }

  WebpPicture pictureOf(const Frame& frame) {
    if (frame.area.isEmpty()) throw cutOff(Format::Webp);
    const WebpChunk chunk(input_, frame.offset);
    const WebpPicture picture(input_, chunk.start() + kFrameHeaderSize, chunk.end());
    if (picture.size() != frame.area.size() || frame.area.right() > header_.width ||
        frame.area.bottom() > header_.height) {
      throw damaged(Format::Webp, "a frame does not fit its place");
    }
    return picture;
  }

  void draw(const Frame& frame, const Cancel&) override {
    const WebpPicture picture = pictureOf(frame);
    const PixelBlock pixels(frame.area.width() * size_t{4}, frame.area.height());
    const auto [rows, damage] = picture.decode(pixels, picture.size());
    for (int y = 0; y < rows; y++) put(frame, y, pixels.row(y));
    if (damage) throw *damage;
  }

  Input input_;
};

}  // namespace

std::unique_ptr<Reader> openWebp(Input input) {
  constexpr uint32_t kAnimated = 2;
  const ByteSpan first = input.at(kFirstChunk, 9);
  if (hasText(first, 0, "VP8X") && byteAt(first, 8) & kAnimated) {
    return std::make_unique<AnimationReader>(std::move(input));
  }
  return std::make_unique<StillReader>(std::move(input));
}

}  // namespace sd::codec
