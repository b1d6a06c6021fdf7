// Decodes a loaded photograph with no more pixels than its draws need.
#include "codec/source.h"
#include "image/image.h"
#include "support/args/ranges.h"
#include "support/job.h"

namespace sd::canvas2d {
namespace {

using codec::DecodeSettings;

// The pixels, where in them the picture lies, and whether its colours had to be converted.
using Reduced = std::tuple<Sure<sk_sp<SkImage>>, SkRect, bool>;

Reduced decode(codec::ByteSpan file, DecodeSettings settings, float shrink, const Cancel& cancel) {
  settings.shrink = shrink;
  auto decoded =
      codec::decodeFrame(*codec::Reader::open(codec::Input(file)), std::nullopt, settings, cancel);
  return {{std::move(decoded.image)}, decoded.picture, decoded.converted};
}

const Group photo("photo", [](Functions& f) {
  f.def("decode(bytes, options, shrink)",
        [](const SteadyBytes& bytes, const DecodeSettings& settings, Within<1, 64> shrink) {
    return decode(bytes.span(), settings, shrink, Cancel());
  });
  f.def("decodeAsync(bytes, options, shrink)",
        [](sk_sp<SkData> file, const DecodeSettings& settings, Within<1, 64> shrink) {
    return job([=](const Cancel& cancel) {
      return decode({file->bytes(), file->size()}, settings, shrink, cancel);
    });
  });
});

}  // namespace
}  // namespace sd::canvas2d
