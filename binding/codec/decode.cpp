#include "codec/metadata.h"
#include "codec/source.h"
#include "image/image.h"
#include "support/job.h"

namespace sd {
namespace {

using codec::DecodeSettings;
using codec::Reader;
using codec::Source;

struct Facts {
  codec::Format format;
  int width;
  int height;
  int orientation;
  bool hasAlpha;
  std::optional<std::string> profile;
  std::vector<int> durations;
  int repetitions;
};

Facts factsOf(Reader& reader) {
  const codec::Header& header = reader.header();
  auto [durations, repetitions] = reader.animation();
  std::optional<std::string> profile;
  if (!header.icc.empty()) profile = codec::iccDescription(header.icc);
  return {header.format,   header.uprightWidth(), header.uprightHeight(), header.orientation,
          header.hasAlpha, std::move(profile),    std::move(durations),   repetitions};
}

using DecodeResult = std::tuple<Sure<sk_sp<SkImage>>, bool>;

DecodeResult decode(Reader& reader, int frame, const DecodeSettings& settings,
                    const Cancel& cancel) {
  auto [image, partial] = codec::decodeFrame(reader, frame, settings, cancel);
  return {{std::move(image)}, partial};
}

// A file whose reader is kept, so that each frame is drawn over the one before.
class Frames {
 public:
  Frames(sk_sp<SkData> file, const DecodeSettings& settings)
      : file_(std::move(file)), settings_(settings), reader_(open()), facts_(factsOf(*reader_)) {
    codec::checkReadable(*reader_, settings.tolerance);
  }

  const Facts& facts() const { return facts_; }
  size_t cost() const { return file_->size() + size_t{4} * facts_.width * facts_.height; }

  DecodeResult frame(int index) {
    requireIndex("index", index, std::ssize(facts_.durations));
    const bool animated = facts_.durations.size() > 1;
    return decode(animated ? *reader_ : *open(), index, settings_, Cancel());
  }

 private:
  std::unique_ptr<Reader> open() const { return Reader::open(codec::inputOf(*file_)); }

  sk_sp<SkData> file_;
  DecodeSettings settings_;
  std::unique_ptr<Reader> reader_;
  Facts facts_;
};

}  // namespace

template <>
inline constexpr const char* kHandle<Frames> = "ImageFrames";

template <>
inline constexpr auto kFields<Facts> =
    std::tuple{field("format", &Facts::format),       field("width", &Facts::width),
               field("height", &Facts::height),       field("orientation", &Facts::orientation),
               field("hasAlpha", &Facts::hasAlpha),   field("profile", &Facts::profile),
               field("durations", &Facts::durations), field("repetitions", &Facts::repetitions)};

namespace {

const Group decodeGroup("decode", [](Functions& f) {
  f.def("probe(source)",
        [](const Source& source) { return factsOf(*Reader::open(source.input())); });
  f.def("decode(bytes, options)", [](const SteadyBytes& bytes, const DecodeSettings& settings) {
    return decode(*Reader::open(codec::Input(bytes.span())), 0, settings, Cancel());
  });
  f.def("decodeAsync(bytes, options)", [](sk_sp<SkData> file, const DecodeSettings& settings) {
    return job([file, settings](const Cancel& cancel) {
      return decode(*Reader::open(codec::inputOf(*file)), 0, settings, cancel);
    });
  });
  f.def("decodeLazily(encoded, subset, options)",
        [](sk_sp<SkData> file, const SkIRect* subset, const DecodeSettings& settings) {
    sk_sp<SkImage> image = codec::decodeLazily(std::move(file), settings);
    return image && subset ? image->makeSubset(nullptr, *subset, {}) : image;
  });

  f.def("makeFrames(bytes, options)", [](sk_sp<SkData> file, const DecodeSettings& settings) {
    return Frames(std::move(file), settings);
  });
  f.def("framesFacts(this)", [](const Frames& frames) { return frames.facts(); });
  f.def("frame(this, index)", [](Frames& frames, int index) { return frames.frame(index); });
});

}  // namespace
}  // namespace sd
