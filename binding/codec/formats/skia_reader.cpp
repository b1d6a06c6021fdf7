// WebP, GIF, BMP, ICO and WBMP: Skia's codecs decode a whole frame, and rows are served from it.

#include <algorithm>
#include <cmath>
#include <cstring>
#include <utility>

#include "codec/formats/containers.h"
#include "codec/formats/webp_half.h"
#include "codec/metadata.h"
#include "codec/pixel_block.h"
#include "codec/reader.h"
#include "include/codec/SkBmpDecoder.h"
#include "include/codec/SkCodec.h"
#include "include/codec/SkCodecAnimation.h"
#include "include/codec/SkGifDecoder.h"
#include "include/codec/SkIcoDecoder.h"
#include "include/codec/SkWbmpDecoder.h"
#include "include/codec/SkWebpDecoder.h"
#include "include/core/SkData.h"
#include "include/core/SkStream.h"

namespace sd::codec {
namespace {

// What Skia's codec for a format leaves undone.
struct Preparation {
  bool isWhole = true;
  int orientation = 1;
  std::vector<uint8_t> rewritten = {};  // If not empty, the codec gets this instead of the file.
};

class SkiaReader final : public Reader {
 public:
  SkiaReader(Input input, Format format, const SkCodecs::Decoder& decoder, Preparation prepared)
      : input_(std::move(input)) {
    header_.format = format;
    header_.orientation = prepared.orientation;
    if (!prepared.isWhole) note(cutOff(format));
    rewritten_ = std::move(prepared.rewritten);
    const ByteSpan file = rewritten_.empty() ? input_.all() : rewritten_;
    SkCodec::Result result = SkCodec::kInvalidInput;
    codec_ = decoder.makeFromStream(SkMemoryStream::MakeDirect(file.data(), file.size()), &result,
                                    nullptr);
    if (!codec_) throw errorFor(result, "its header is not valid");
    if (codec_->dimensions().isEmpty()) throw damaged(format, "its width or height is zero");
    header_.width = codec_->dimensions().width();
    header_.height = codec_->dimensions().height();
    header_.hasAlpha = !codec_->getInfo().isOpaque();
    if (const skcms_ICCProfile* profile = codec_->getICCProfile(); profile && profile->buffer) {
      header_.adoptIcc({profile->buffer, profile->size}, skcms_Signature_RGB);
    }
  }

  Animation animation() override {
    Animation animation;
    if (frames().size() < 2) return animation;
    animation.durations.clear();
    for (const auto& frame : frames()) animation.durations.push_back(frame.fDuration);
    animation.repetitions = codec_->getRepetitionCount();
    return animation;
  }

  RowLayout start(const RowRequest& request, const Cancel& cancel) override {
    nextRow_ = 0;
    if (suitsHalving(request.shrink)) {
      cancel.check();
      half_ = HalfWebp::decode(input_.all(), header_.width, header_.height);
    }
    if (half_) {
      return {kernels::YuvHalver::half(header_.width), kernels::YuvHalver::half(header_.height),
              header_.width / 2.0, header_.height / 2.0};
    }
    if (canvas_.empty()) {
      info_ =
          SkImageInfo::Make(sizeFor(request.shrink), kRGBA_8888_SkColorType, kUnpremul_SkAlphaType);
      canvas_ = PixelBlock(info_.minRowBytes(), info_.height());
    }
    for (const int frame : framesLeadingTo(request.frame)) {
      cancel.check();
      draw(frame);
    }
    if (header_.format == Format::Bmp && header_.hasAlpha && !damage_) revealIfBlank();
    return {info_.width(), info_.height()};
  }

  void read(uint8_t* row) override {
    if (half_) return half_->read(nextRow_++, row);
    std::memcpy(row, (overlay_.empty() ? canvas_ : overlay_).row(nextRow_++), info_.minRowBytes());
  }

 private:
  Error errorFor(SkCodec::Result result, std::string_view cause) const {
    if (result == SkCodec::kOutOfMemory) throw std::bad_alloc();
    if (damage_) return *damage_;
    // The structure of these two has already been found whole.
    const bool measured = header_.format == Format::Gif || header_.format == Format::Webp;
    if (result == SkCodec::kIncompleteInput && !measured) return cutOff(header_.format);
    if (result != SkCodec::kUnimplemented) return damaged(header_.format, cause);
    return {Code::UnsupportedFormat,
            "This kind of " + formatName(header_.format) + " file cannot be read"};
  }

  bool isLargeStillWebp() const {
    // A small picture has little time to save, so it gets the best filter alone. Skia scales the
    // parts of an animation's frames separately, which moves them.
    return header_.format == Format::Webp && codec_->dimensions().area() > 1 << 20 &&
           codec_->isAnimated() == SkCodec::IsAnimated::kNo;
  }

  bool suitsHalving(double shrink) const {
    // Past this, libwebp's own reduction is about as fast, and holds far less than the planes.
    constexpr double kMostShrink = 6;
    return shrink >= 2 * kernels::YuvHalver::kLeastLeftOver && shrink < kMostShrink && !damage_ &&
           isLargeStillWebp();
  }

  // libwebp reduces as it decodes, but by averaging, so a factor of two is left for a better
  // filter. By less than half, it is slower than that filter.
  SkISize sizeFor(double shrink) const {
    constexpr double kLeftOver = 2;
    if (shrink < 2 * kLeftOver || !isLargeStillWebp()) return codec_->dimensions();
    const auto reduce = [&](int side) {
      return static_cast<int>(std::ceil(side * kLeftOver / shrink));
    };
    return {reduce(header_.width), reduce(header_.height)};
  }

  const std::vector<SkCodec::FrameInfo>& frames() {
    if (!frames_) frames_ = codec_->getFrameInfo();
    return *frames_;
  }

  int requiredFrame(int frame) {
    return frame == 0 ? SkCodec::kNoFrame : frames().at(frame).fRequiredFrame;
  }

  bool canDrawOnCanvas(int frame) {
    const int required = requiredFrame(frame);
    return required == SkCodec::kNoFrame || (shown_ >= required && shown_ < frame);
  }

  // Skia would find these by recursion, as deep as the animation is long.
  std::vector<int> framesLeadingTo(int frame) {
    std::vector<int> chain = {frame};
    while (!canDrawOnCanvas(chain.back())) chain.push_back(requiredFrame(chain.back()));
    std::ranges::reverse(chain);
    return chain;
  }

  void draw(int frame) {
    const bool independent = requiredFrame(frame) == SkCodec::kNoFrame;
    SkCodec::Options options;
    options.fFrameIndex = frame;
    options.fPriorFrame = independent ? SkCodec::kNoFrame : shown_;
    if (independent) options.fZeroInitialized = SkCodec::kYes_ZeroInitialized;

    // A frame that is undone afterwards must leave the canvas as it is for the next one.
    const bool undone = frame > 0 && frames()[frame].fDisposalMethod ==
                                         SkCodecAnimation::DisposalMethod::kRestorePrevious;
    overlay_ = undone ? canvas_.copy() : PixelBlock();
    PixelBlock& target = undone ? overlay_ : canvas_;
    if (independent && shown_ != SkCodec::kNoFrame) target.clear();
    if (!undone) shown_ = frame;
    const auto result = codec_->getPixels(info_, target.row(0), target.rowSize(), &options);
    if (result == SkCodec::kSuccess) return;
    const Error error = errorFor(result, "its pixel data is not valid");
    if (result != SkCodec::kIncompleteInput && result != SkCodec::kErrorInInput) throw error;
    note(error);
  }

  // Many programs declare an alpha channel in a BMP and leave it all zero.
  void revealIfBlank() {
    const std::span<uint8_t> bytes = canvas_.bytes();
    for (size_t at = 3; at < bytes.size(); at += 4) {
      if (bytes[at] != 0) return;
    }
    for (size_t at = 3; at < bytes.size(); at += 4) bytes[at] = 255;
  }

  Input input_;
  std::vector<uint8_t> rewritten_;
  std::unique_ptr<SkCodec> codec_;
  std::optional<std::vector<SkCodec::FrameInfo>> frames_;

  std::optional<HalfWebp> half_;
  SkImageInfo info_;
  PixelBlock canvas_;
  PixelBlock overlay_;
  int shown_ = SkCodec::kNoFrame;  // The frame on the canvas.
  int nextRow_ = 0;
};

std::unique_ptr<Reader> open(Input& input, Format format, const SkCodecs::Decoder& decoder,
                             Preparation prepared) {
  return std::make_unique<SkiaReader>(std::move(input), format, decoder, std::move(prepared));
}

}  // namespace

std::unique_ptr<Reader> openWebp(Input input) {
  const ByteSpan file = input.all();
  return open(input, Format::Webp, SkWebpDecoder::Decoder(),
              {webpIsWhole(file), exifOrientation(findWebpChunk(file, "EXIF"))});
}

std::unique_ptr<Reader> openGif(Input input) {
  return open(input, Format::Gif, SkGifDecoder::Decoder(), {gifIsWhole(input.all())});
}

std::unique_ptr<Reader> openBmp(Input input) {
  const ByteSpan file = input.all();
  return open(input, Format::Bmp, SkBmpDecoder::Decoder(),
              {.isWhole = bmpIsWhole(file), .rewritten = widenBmpHeader(file)});
}

std::unique_ptr<Reader> openIco(Input input) {
  const Icon icon = findBestIcon(input.all());
  if (!hasText(icon.data, 0, "\x89PNG")) {
    return open(input, Format::Ico, SkIcoDecoder::Decoder(),
                {.isWhole = icon.fileIsWhole, .rewritten = isolateIcon(icon)});
  }
  input.narrow(icon.data);
  auto reader = openPngIn(Format::Ico, std::move(input));
  if (!icon.fileIsWhole) reader->note(cutOff(Format::Ico));
  return reader;
}

std::unique_ptr<Reader> openWbmp(Input input) {
  return open(input, Format::Wbmp, SkWbmpDecoder::Decoder(), {});
}

}  // namespace sd::codec
