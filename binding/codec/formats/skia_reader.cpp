// BMP, ICO and WBMP: Skia's codecs decode the whole picture, and rows are served from it.

#include <cstring>
#include <utility>

#include "codec/formats/containers.h"
#include "codec/pixel_block.h"
#include "codec/reader.h"
#include "include/codec/SkBmpDecoder.h"
#include "include/codec/SkCodec.h"
#include "include/codec/SkIcoDecoder.h"
#include "include/codec/SkWbmpDecoder.h"
#include "include/core/SkData.h"
#include "include/core/SkStream.h"

namespace sd::codec {
namespace {

// What Skia's codec for a format leaves undone.
struct Preparation {
  bool isWhole = true;
  std::vector<uint8_t> rewritten = {};  // If not empty, the codec gets this instead of the file.
};

class SkiaReader final : public Reader {
 public:
  SkiaReader(Input input, Format format, const SkCodecs::Decoder& decoder, Preparation prepared)
      : input_(std::move(input)), rewritten_(std::move(prepared.rewritten)) {
    header_.format = format;
    if (!prepared.isWhole) note(cutOff(format));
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

  RowLayout start(const RowRequest&, const Cancel& cancel) override {
    cancel.check();
    const auto info =
        SkImageInfo::Make(codec_->dimensions(), kRGBA_8888_SkColorType, kUnpremul_SkAlphaType);
    pixels_ = PixelBlock(info.minRowBytes(), info.height());
    SkCodec::Options options;
    options.fZeroInitialized = SkCodec::kYes_ZeroInitialized;
    const auto result = codec_->getPixels(info, pixels_.row(0), pixels_.rowSize(), &options);
    if (result != SkCodec::kSuccess) {
      const Error error = errorFor(result, "its pixel data is not valid");
      if (result != SkCodec::kIncompleteInput && result != SkCodec::kErrorInInput) throw error;
      note(error);
    }
    if (header_.format == Format::Bmp && header_.hasAlpha && !damage_) revealIfBlank();
    return {info.width(), info.height()};
  }

  void read(uint8_t* row) override { std::memcpy(row, pixels_.row(nextRow_++), pixels_.rowSize()); }

 private:
  Error errorFor(SkCodec::Result result, std::string_view cause) const {
    if (result == SkCodec::kOutOfMemory) throw std::bad_alloc();
    if (damage_) return *damage_;
    if (result == SkCodec::kIncompleteInput) return cutOff(header_.format);
    if (result != SkCodec::kUnimplemented) return damaged(header_.format, cause);
    return {Code::UnsupportedFormat,
            "This kind of " + formatName(header_.format) + " file cannot be read"};
  }

  // Many programs declare an alpha channel in a BMP and leave it all zero.
  void revealIfBlank() {
    const std::span<uint8_t> bytes = pixels_.bytes();
    for (size_t at = 3; at < bytes.size(); at += 4) {
      if (bytes[at] != 0) return;
    }
    for (size_t at = 3; at < bytes.size(); at += 4) bytes[at] = 255;
  }

  Input input_;
  std::vector<uint8_t> rewritten_;
  std::unique_ptr<SkCodec> codec_;
  PixelBlock pixels_;
  int nextRow_ = 0;
};

std::unique_ptr<Reader> open(Input& input, Format format, const SkCodecs::Decoder& decoder,
                             Preparation prepared) {
  return std::make_unique<SkiaReader>(std::move(input), format, decoder, std::move(prepared));
}

}  // namespace

std::unique_ptr<Reader> openBmp(Input input) {
  const ByteSpan file = input.all();
  const std::optional<ByteSpan> ending = missingBmpEnding(file);
  Preparation prepared = {ending.has_value(), widenBmpHeader(file)};
  if (ending && !ending->empty()) {
    std::vector<uint8_t>& mended = prepared.rewritten;
    if (mended.empty()) mended.assign(file.begin(), file.end());
    mended.insert(mended.end(), ending->begin(), ending->end());
  }
  return open(input, Format::Bmp, SkBmpDecoder::Decoder(), std::move(prepared));
}

std::unique_ptr<Reader> openIco(Input input) {
  const Icon icon = findBestIcon(input.all());
  if (!hasText(icon.data, 0, "\x89PNG")) {
    return open(input, Format::Ico, SkIcoDecoder::Decoder(), {icon.isWhole, isolateIcon(icon)});
  }
  input.narrow(icon.data);
  return openPngIn(Format::Ico, std::move(input));
}

std::unique_ptr<Reader> openWbmp(Input input) {
  return open(input, Format::Wbmp, SkWbmpDecoder::Decoder(), {});
}

}  // namespace sd::codec
