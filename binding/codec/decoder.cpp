#include "codec/decoder.h"

#include <utility>

#include "codec/upright.h"
#include "include/core/SkImageGenerator.h"
#include "kernels/rows.h"
#include "pixels/pixels.h"

namespace sd::codec {
namespace {

SkImageInfo describe(const Header& header, const DecodeSettings& settings, bool hasAlpha) {
  sk_sp<SkColorSpace> space;
  if (settings.keepsColorSpace && header.profile) space = SkColorSpace::Make(*header.profile);
  const SkAlphaType alpha = settings.premultiplied ? kPremul_SkAlphaType : kUnpremul_SkAlphaType;
  return SkImageInfo::Make(header.uprightWidth(), header.uprightHeight(), kRGBA_8888_SkColorType,
                           hasAlpha ? alpha : kOpaque_SkAlphaType,
                           space ? space : settings.colorSpace);
}

std::pair<SkISize, SkRect> uprightExtent(const RowLayout& layout, int orientation) {
  const Turn turn(orientation);
  const auto picture = SkRect::MakeXYWH(turn.mirrorsX ? layout.width - layout.exactWidth : 0,
                                        turn.mirrorsY ? layout.height - layout.exactHeight : 0,
                                        layout.exactWidth, layout.exactHeight);
  if (!turn.swapsAxes) return {{layout.width, layout.height}, picture};
  return {{layout.height, layout.width},
          {picture.top(), picture.left(), picture.bottom(), picture.right()}};
}

// Returns whether the picture is partial.
bool fill(const SkPixmap& pixels, RgbaRows& rows, int orientation) {
  UprightWriter writer(pixels, orientation);
  for (int y = 0; y < rows.layout().height; y++) {
    uint8_t* row = writer.row();
    rows.read(row);
    if (pixels.alphaType() == kPremul_SkAlphaType) kernels::premultiply(row, rows.layout().width);
    writer.push();
  }
  return rows.finish();
}

class Generator final : public SkImageGenerator {
 public:
  Generator(const SkImageInfo& info, sk_sp<const SkData> file, const DecodeSettings& settings)
      : SkImageGenerator(info), file_(std::move(file)), settings_(settings) {}

 private:
  sk_sp<const SkData> onRefEncodedData() override { return file_; }

  bool onGetPixels(const SkImageInfo& info, void* address, size_t rowBytes, const Options&) override
      try {
    const auto reader = Reader::open(inputOf(*file_));
    const Cancel never;
    if (info != getInfo()) {
      const Decoded decoded = decodeFrame(*reader, std::nullopt, settings_, never);
      return decoded.image->readPixels(nullptr, info, address, rowBytes, 0, 0);
    }
    RgbaRows rows(*reader, {}, settings_.tolerance, *info.colorSpace(), never);
    fill({info, address, rowBytes}, rows, reader->header().orientation);
    return true;
  } catch (...) {
    return false;  // Skia is the caller.
  }

  const sk_sp<const SkData> file_;
  const DecodeSettings settings_;
};

}  // namespace

Decoded decodeFrame(Reader& reader, std::optional<int> frame, const DecodeSettings& settings,
                    const Cancel& cancel) {
  const Header& header = reader.header();
  // A later frame can uncover what the first one filled.
  SkImageInfo info = describe(header, settings, header.hasAlpha || frame > 0);
  const RowRequest request = {
      .frame = frame.value_or(0), .shrink = settings.shrink, .playing = frame.has_value()};
  RgbaRows rows(reader, request, settings.tolerance, *info.colorSpace(), cancel);
  const auto [size, picture] = uprightExtent(rows.layout(), header.orientation);
  const PixelBuffer buffer(info.makeDimensions(size));
  const bool partial = fill(buffer.pixmap, rows, header.orientation);
  if (partial) info = describe(header, settings, true);
  return {
      SkImages::RasterFromData(info.makeDimensions(size), buffer.data, buffer.pixmap.rowBytes()),
      partial, rows.changesSpace(), picture};
}

sk_sp<SkImage> decodeLazily(sk_sp<const SkData> file, const DecodeSettings& settings) {
  const auto reader = Reader::open(inputOf(*file));
  const Header& header = reader->header();
  checkReadableLater(*reader, settings.tolerance);
  const SkImageInfo info =
      describe(header, settings, header.hasAlpha || settings.tolerance.allowPartial);
  if (!isValidLayout(info, info.minRowBytes())) {
    throw Error(Code::Limit, "The image would take 2 GiB or more, which Skia cannot hold");
  }
  return SkImages::DeferredFromGenerator(std::make_unique<Generator>(info, file, settings));
}

}  // namespace sd::codec
