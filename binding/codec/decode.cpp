#include <functional>
#include <utility>

#include "codec/metadata.h"
#include "codec/source.h"
#include "image/image.h"
#include "image/origin.h"
#include "support/job.h"

namespace sd {
namespace {

using codec::DecodeSettings;
using codec::Reader;
using codec::Source;

std::string idOf(codec::Format format) { return std::string(codec::rowOf(format).id); }

struct Facts {
  std::string format;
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
  if (const int pages = reader.pageCount(); pages > 1) durations.assign(pages, 0);
  std::optional<std::string> profile;
  if (!header.icc.empty()) profile = codec::iccDescription(header.icc);
  return {idOf(header.format), header.uprightWidth(), header.uprightHeight(), header.orientation,
          header.hasAlpha,     std::move(profile),    std::move(durations),   repetitions};
}

// The pixels, and whether they are partial.
using FrameResult = std::tuple<Sure<sk_sp<SkImage>>, bool>;
// With them the file, if its colours had to be converted and so some may have been lost.
using DecodeResult = std::tuple<Sure<sk_sp<SkImage>>, bool, sk_sp<SkData>>;

DecodeResult decode(codec::ByteSpan file, const DecodeSettings& settings, const Cancel& cancel,
                    const std::function<sk_sp<SkData>()>& keep) {
  const auto reader = Reader::open(codec::Input(file));
  auto [image, partial, converted, picture] =
      codec::decodeFrame(*reader, std::nullopt, settings, cancel);
  const bool isWholeJpeg = reader->header().plainJpegChannels && !partial;
  const sk_sp<SkData> kept = converted || isWholeJpeg ? keep() : nullptr;
  if (isWholeJpeg) image = withOrigin(std::move(image), kept);
  return {{std::move(image)}, partial, converted ? kept : nullptr};
}

// A file whose reader is kept, so that each frame is drawn over the one before.
class Frames {
 public:
  Frames(sk_sp<SkData> file, const DecodeSettings& settings)
      : file_(std::move(file)), settings_(settings), reader_(open()), facts_(factsOf(*reader_)) {
    codec::checkReadableLater(*reader_, settings.tolerance);
  }

  const Facts& facts() const { return facts_; }
  size_t cost() const { return file_->size() + size_t{4} * facts_.width * facts_.height; }

  FrameResult frame(int index) {
    requireIndex("index", index, std::ssize(facts_.durations));
    if (reader_->pageCount() > 1) reader_->turnTo(std::exchange(index, 0));
    const bool kept = facts_.durations.size() > 1;
    auto decoded = codec::decodeFrame(kept ? *reader_ : *open(), index, settings_, Cancel());
    return {{std::move(decoded.image)}, decoded.partial};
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
  f.def("extensions()", [] {
    std::vector<std::string> all;
    for (const auto& row : codec::formatTable()) all.emplace_back(row.extensions);
    return all;
  });
  f.def("sniff(start, fileSize)", [](const SteadyBytes& start, uint64_t size) {
    return idOf(codec::sniff(codec::slice(start.span(), 0, codec::kSniffSize), size));
  });
  f.def("checkAllowed(source, formats)", [](const Source& source, std::vector<std::string> ids) {
    codec::checkAllowed(source.input(), ids);
  });
  f.def("probe(source)",
        [](const Source& source) { return factsOf(*Reader::open(source.input())); });
  f.def("decode(bytes, options)", [](const SteadyBytes& bytes, const DecodeSettings& settings) {
    return decode(bytes.span(), settings, Cancel(), [&] { return bytes.copy(); });
  });
  f.def("decodeAsync(bytes, options)", [](sk_sp<SkData> file, const DecodeSettings& settings) {
    return job([file, settings](const Cancel& cancel) {
      return decode({file->bytes(), file->size()}, settings, cancel, [&] { return file; });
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
