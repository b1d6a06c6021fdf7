#include "codec/encoder.h"
#include "codec/raster_pixels.h"
#include "codec/source.h"
#include "image/image.h"
#include "support/job.h"
#include "thumbnail/render.h"

namespace sd {
namespace {

using codec::Reader;
using thumbnail::Sizing;

struct Settings {
  Sizing sizing;
  codec::Tolerance tolerance;
  SkColor4f background;
  std::optional<codec::EncodeSettings> encoding;  // Raw pixels without it.
  bool keepsFormat = false;  // The input's format, if it can be written, overrides that.
};

struct Thumbnail {
  Sure<sk_sp<SkData>> data;
  int width;
  int height;
  std::optional<codec::OutputFormat> format;
  bool partial;
};

// Serves pixels that are already in memory as if they came from a file.
class ImageReader final : public Reader {
 public:
  explicit ImageReader(const SkImage& image) : pixels_(image) {
    header_.width = image.width();
    header_.height = image.height();
    header_.hasAlpha = !image.isOpaque();
  }

  codec::RowLayout start(const codec::RowRequest&, const Cancel&) override {
    return {header_.width, header_.height};
  }

  void read(uint8_t* row) override {
    if (!pixels_.pixmap.readPixels(rowInfo_, row, rowInfo_.minRowBytes(), 0, nextRow_++)) {
      throw Error(Code::Unsupported, "The image's pixels cannot be converted to RGBA");
    }
  }

  static SkImageInfo straightSrgb(SkISize size) {
    return SkImageInfo::Make(size, kRGBA_8888_SkColorType, kUnpremul_SkAlphaType,
                             SkColorSpace::MakeSRGB());
  }

 private:
  const codec::RasterPixels pixels_;
  const SkImageInfo rowInfo_ = straightSrgb({pixels_.pixmap.width(), 1});
  int nextRow_ = 0;
};

std::optional<codec::EncodeSettings> encodingFor(codec::Format input, const Settings& settings) {
  auto encoding = settings.encoding;
  if (!encoding || !settings.keepsFormat) return encoding;
  if (input == codec::Format::Webp) encoding->format = codec::OutputFormat::Webp;
  if (input == codec::Format::Jpeg && !encoding->lossless)
    encoding->format = codec::OutputFormat::Jpeg;
  return encoding;
}

Thumbnail make(Reader& reader, const Settings& settings, const Cancel& cancel) {
  const codec::Header& header = reader.header();
  codec::checkReadable(reader, settings.tolerance);
  const auto layout =
      thumbnail::layOut({header.uprightWidth(), header.uprightHeight()}, settings.sizing);
  const auto [width, height] = layout.output;
  const auto encoding = encodingFor(header.format, settings);
  if (encoding) codec::checkEncodable(layout.output, encoding->format);

  PixelBuffer output(ImageReader::straightSrgb(layout.output));
  const bool partial =
      thumbnail::render(reader, settings.tolerance, layout,
                        codec::toPixel(settings.background, nullptr), output.pixmap, cancel);
  output.pixmap.setColorSpace(nullptr);
  if (!encoding) return {{output.data}, width, height, std::nullopt, partial};
  return {
      {codec::encode(output.pixmap, *encoding, cancel)}, width, height, encoding->format, partial};
}

Thumbnail make(const SkImage& image, const Settings& settings, const Cancel& cancel) {
  ImageReader reader(image);
  return make(reader, settings, cancel);
}

}  // namespace

template <>
inline constexpr EnumRange kEnum<thumbnail::Fit>{"fit", thumbnail::Fit::Fill};
template <>
inline constexpr EnumRange kEnum<thumbnail::Align>{"position", thumbnail::Align::End};

template <>
inline constexpr auto kFields<Sizing> = std::tuple{optionalField("width", &Sizing::width),
                                                   optionalField("height", &Sizing::height),
                                                   field("fit", &Sizing::fit),
                                                   field("alignX", &Sizing::alignX),
                                                   field("alignY", &Sizing::alignY),
                                                   field("enlarge", &Sizing::enlarge)};

template <>
inline constexpr auto kFields<Settings> =
    std::tuple{field("sizing", &Settings::sizing), field("tolerance", &Settings::tolerance),
               field("background", &Settings::background), field("encoding", &Settings::encoding),
               field("keepsFormat", &Settings::keepsFormat)};

template <>
inline constexpr auto kFields<Thumbnail> =
    std::tuple{field("data", &Thumbnail::data), field("width", &Thumbnail::width),
               field("height", &Thumbnail::height), field("format", &Thumbnail::format),
               field("partial", &Thumbnail::partial)};

namespace {

const Group thumbnailGroup("thumbnail", [](Functions& f) {
  f.def("scaledSize(size, options)", [](SkISize size, const Sizing& sizing) {
    return thumbnail::layOut(size, sizing).picture.size();
  });
  f.def("fromFile(input, options)", [](const codec::Source& source, const Settings& settings) {
    return make(*Reader::open(source.input()), settings, Cancel());
  });
  f.def("fromFileAsync(input, options)", [](const codec::Source& source, const Settings& settings) {
    return job([kept = codec::KeptSource(source), settings](const Cancel& cancel) {
      return make(*Reader::open(kept.input()), settings, cancel);
    });
  });
  f.def("fromImage(input, options)", [](const Image& image, const Settings& settings) {
    return make(*image.borrow(), settings, Cancel());
  });
  f.def("fromImageAsync(input, options)", [](sk_sp<SkImage> image, const Settings& settings) {
    return job([=](const Cancel& cancel) { return make(*image, settings, cancel); });
  });
});

}  // namespace
}  // namespace sd
