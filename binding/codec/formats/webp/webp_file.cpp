#include "codec/formats/webp/webp_file.h"

#include "codec/format_table.h"
#include "skia_private/webp_decoder.h"

namespace sd::codec {
namespace {

WebPDecoderConfig newConfig() {
  WebPDecoderConfig config;
  if (!WebPInitDecoderConfigInternal(&config, kWebpDecoderVersion)) {
    throw Error(Code::Internal, "libwebp is of another version");
  }
  config.output.isExternalMemory = 1;
  return config;
}

bool decodes(ByteSpan bytes, WebPDecoderConfig config) {
  const WebPStatus status = WebPDecode(bytes.data(), bytes.size(), &config);
  // It gives this status for damaged alpha too.
  if (status == WebPStatus::OutOfMemory && !hasText(bytes, 0, "ALPH")) throw std::bad_alloc();
  return status == WebPStatus::Ok;
}

// Only the incremental decoder says how far it came.
int decodeSomeRows(ByteSpan bytes, WebPDecoderConfig config) {
  WebPIDecoder* decoder = WebPIDecode(nullptr, 0, &config);
  if (!decoder) throw std::bad_alloc();
  WebPIUpdate(decoder, bytes.data(), bytes.size());
  int rows = 0;
  WebPIDecGetRGB(decoder, &rows, nullptr, nullptr, nullptr);
  WebPIDelete(decoder);
  return rows;
}

}  // namespace

WebpChunk::WebpChunk(Input& input, uint64_t offset) : offset(offset) {
  const ByteSpan head = input.at(offset, 8);
  size = little32(head, 4);
  type = asText(slice(head, 0, 4));
}

WebpPicture::WebpPicture(Input& input, uint64_t offset, uint64_t end) : input_(input) {
  const auto failure = [&](uint64_t needed) {
    return needed > input.size() ? cutOff(Format::Webp)
                                 : damaged(Format::Webp, "its header is not valid");
  };
  std::optional<uint64_t> alpha;
  WebpChunk chunk(input, offset);
  for (; chunk.type != "VP8 " && chunk.type != "VP8L"; chunk = WebpChunk(input, chunk.next())) {
    if (chunk.type == "ALPH" && !alpha) alpha = chunk.offset;
    if (chunk.next() >= std::min(end, input.size())) throw failure(std::max(end, chunk.end()));
  }
  isLossy_ = chunk.type == "VP8 ";
  start_ = isLossy_ ? alpha.value_or(chunk.offset) : chunk.offset;
  end_ = chunk.end();
  if (end_ > end) throw failure(0);

  constexpr uint64_t kLongestHeader = 32;
  const ByteSpan head = input.at(chunk.offset, std::min(end_ - chunk.offset, kLongestHeader));
  WebPFeatures features;
  if (WebPGetFeaturesInternal(head.data(), head.size(), &features, kWebpDecoderVersion) !=
      WebPStatus::Ok) {
    throw failure(std::max(end_, chunk.start() + 1));
  }
  size_ = {features.width, features.height};
  hasAlpha_ = isLossy_ ? alpha.has_value() : features.hasAlpha;
}

WebpPicture::Decoded WebpPicture::decode(const PixelBlock& pixels, SkISize size,
                                         Edges edges) const {
  WebPDecoderConfig config = newConfig();
  config.output.mode = WebPMode::Rgba;
  config.output.rgba = {pixels.row(0), static_cast<int>(pixels.rowSize()), pixels.bytes().size()};
  config.options.bypassFiltering = edges == Edges::AsCoded;
  config.options.useScaling = size != size_;
  config.options.scaledWidth = size.width();
  config.options.scaledHeight = size.height();
  if (isCutOff()) return {decodeSomeRows(bytes(), config), cutOff(Format::Webp)};
  if (decodes(bytes(), config)) return {size.height(), std::nullopt};
  return {decodeSomeRows(bytes(), config), damaged(Format::Webp, "its pixel data is not valid")};
}

bool WebpPicture::decodeYuv(YuvSink take, const Cancel& cancel) const {
  VP8Io io;
  if (isCutOff() || !VP8InitIoInternal(&io, kWebpDecoderVersion)) return false;
  const ByteSpan data = slice(bytes(), 8);
  io.data = data.data();
  io.size = data.size();
  io.bypassFiltering = 1;
  struct Context {
    const YuvSink& take;
    const Cancel& cancel;
    SkISize size;
  } context = {take, cancel, size_};
  io.context = &context;
  // The file may have changed since its header was read.
  io.setUp = [](VP8Io* io) -> int {
    return SkISize{io->width, io->height} == static_cast<Context*>(io->context)->size;
  };
  io.put = [](const VP8Io* io) -> int {
    const auto& context = *static_cast<Context*>(io->context);
    for (int y = 0; y < io->rows; y++) {
      const int color = y / 2 * io->colorStride;
      context.take(io->luma + y * io->lumaStride, io->blue + color, io->red + color);
    }
    return !context.cancel.requested();
  };
  VP8Decoder* decoder = VP8New();
  if (!decoder) throw std::bad_alloc();
  const bool whole = VP8Decode(decoder, &io);
  VP8Delete(decoder);
  cancel.check();
  return whole;
}

}  // namespace sd::codec
