#include "core/image.h"
#include "include/codec/SkCodec.h"
#include "support/job.h"

namespace sd {
namespace {

Sure<sk_sp<SkImage>> decode(sk_sp<SkData> data) {
  const auto codec = SkCodec::MakeFromData(std::move(data));
  if (!codec) throw Error(Code::UnsupportedFormat, "The bytes are not an image that can be read");
  SkImageInfo info = codec->getInfo().makeColorType(kN32_SkColorType);
  if (!info.isOpaque()) info = info.makeAlphaType(kPremul_SkAlphaType);
  auto [image, result] = codec->getImage(info.makeColorSpace(SkColorSpace::MakeSRGB()));
  if (result != SkCodec::kSuccess) throw Error(Code::CorruptImage, SkCodec::ResultToString(result));
  return {image};
}

const Group decodeGroup("decode", [](Functions& f) {
  f.def("decode(bytes)", [](sk_sp<SkData> data) { return decode(data); });
  f.def("decodeAsync(bytes)",
        [](sk_sp<SkData> data) { return job([data](const Cancel&) { return decode(data); }); });
});

}  // namespace
}  // namespace sd
