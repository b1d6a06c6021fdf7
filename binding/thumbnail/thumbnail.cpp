#include "codec/encoder.h"
#include "codec/raster_pixels.h"
#include "codec/source.h"
#include "image/image.h"
#include "support/job.h"
#include "thumbnail/render.h"

namespace sd {
namespace {

using codec::OutputFormat;
using codec::Reader;
using thumbnail::Sizing;

struct Settings {
  Sizing sizing;
  codec::Tolerance tolerance;
  SkColor4f background;
  std::optional<codec::EncodeSettings> encoding;  // Raw pixels without it.
  bool keepsFormat = false;  // The format that suits the input overrides that one.
  bool animated = false;
};

struct Thumbnail {
  Sure<sk_sp<SkData>> data;
  int width;
  int height;
  std::optional<OutputFormat> format;
  bool partial = false;
  int frames = 1;
  int inputFrames = 1;  // Counted only if they were asked for.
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

OutputFormat formatFor(const codec::Header& input, bool moves, bool lossless) {
  using enum codec::Format;
  if (moves) return input.format == Gif && !lossless ? OutputFormat::Gif : OutputFormat::Webp;
  if (input.format == Webp) return OutputFormat::Webp;
  if (input.format == Avif) return OutputFormat::Avif;
  const bool isPhotograph = input.format == Jpeg || (input.format == Heic && !input.hasAlpha);
  return isPhotograph && !lossless ? OutputFormat::Jpeg : OutputFormat::Png;
}

// A small file can hold any number of frames, each of which costs as much as the whole picture.
void checkFrames(const char* what, size_t frames, SkISize size, double maxPixels) {
  if (static_cast<double>(frames) * size.width() * size.height() <= maxPixels) return;
  throw Error(Code::Limit, std::string("The ") + what + " has " + std::to_string(frames) +
                               " frames of " + std::to_string(size.width()) + "x" +
                               std::to_string(size.height()) + " pixels, over the limit of " +
                               std::to_string(static_cast<int64_t>(maxPixels)) +
                               " pixels in all; the maxPixels option changes it");
}

Thumbnail make(Reader& reader, const Settings& settings, const Cancel& cancel) {
  const codec::Header& header = reader.header();
  const codec::Tolerance& tolerance = settings.tolerance;
  codec::checkReadable(reader, tolerance);
  const SkISize size = {header.uprightWidth(), header.uprightHeight()};
  const auto layout = thumbnail::layOut(size, settings.sizing);
  const auto [durations, repetitions] = settings.animated ? reader.animation() : codec::Animation();
  Thumbnail made = {{}, layout.output.width(), layout.output.height(), std::nullopt};
  made.inputFrames = static_cast<int>(durations.size());

  auto encoding = settings.encoding;
  if (encoding) {
    if (settings.keepsFormat) {
      encoding->format = formatFor(header, durations.size() > 1, encoding->lossless);
    }
    made.format = encoding->format;
    codec::checkEncodable(layout.output, encoding->format);
  }
  const bool moves = durations.size() > 1 && encoding && codec::holdsFrames(encoding->format);
  if (moves) {
    checkFrames("animation", durations.size(), size, tolerance.maxPixels);
    checkFrames("thumbnail", durations.size(), layout.output,
                std::max(tolerance.maxPixels, codec::kDefaultMaxPixels));
  }

  PixelBuffer output(ImageReader::straightSrgb(layout.output));
  const auto draw = [&](std::optional<int> frame) {
    made.partial |=
        thumbnail::render(reader, tolerance, layout, codec::toPixel(settings.background, nullptr),
                          output.pixmap, cancel, frame);
  };
  if (!moves) {
    draw(std::nullopt);
    output.pixmap.setColorSpace(nullptr);
    made.data = {encoding ? codec::encode(output.pixmap, *encoding, cancel) : output.data};
    return made;
  }

  const auto writer = codec::startFrames(layout.output, repetitions, *encoding);
  for (made.frames = 0; made.frames < made.inputFrames; made.frames++) {
    try {
      draw(made.frames);
    } catch (const Error& error) {
      if (made.frames == 0 || !tolerance.allowPartial || !codec::isDamage(error)) throw;
      made.partial = true;
      break;
    }
    writer->add(codec::srgbPictureOf(output.pixmap), durations[made.frames], cancel);
  }
  made.data = {codec::toData(writer->finish(cancel))};
  return made;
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
inline constexpr auto kFields<Settings> = std::tuple{
    field("sizing", &Settings::sizing),           field("tolerance", &Settings::tolerance),
    field("background", &Settings::background),   field("encoding", &Settings::encoding),
    field("keepsFormat", &Settings::keepsFormat), field("animated", &Settings::animated)};

template <>
inline constexpr auto kFields<Thumbnail> =
    std::tuple{field("data", &Thumbnail::data),
               field("width", &Thumbnail::width),
               field("height", &Thumbnail::height),
               field("format", &Thumbnail::format),
               field("partial", &Thumbnail::partial),
               field("frames", &Thumbnail::frames),
               field("inputFrames", &Thumbnail::inputFrames)};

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
