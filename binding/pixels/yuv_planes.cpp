// The Y, U and V planes of a JPEG, as it stores them.
#include <cstring>

#include "codec/decoder.h"
#include "include/codec/SkCodec.h"
#include "include/codec/SkJpegDecoder.h"
#include "include/core/SkYUVAPixmaps.h"
#include "pixels/yuv.h"

namespace sd::codec {
namespace {

constexpr int kPlaneCount = 3;

// Null unless the file has three planes and is within the limit on pixels.
std::unique_ptr<SkCodec> openPlanes(const Bytes& file, SkYUVAPixmapInfo& layout) {
  if (!SkJpegDecoder::IsJpeg(file.data(), file.size())) return nullptr;
  auto codec = SkJpegDecoder::Decode(SkData::MakeWithoutCopy(file.data(), file.size()), nullptr);
  const bool usable = codec && codec->dimensions().area() <= kDefaultMaxPixels &&
                      codec->queryYUVAInfo(SkYUVAPixmapInfo::SupportedDataTypes::All(), &layout) &&
                      layout.numPlanes() == kPlaneCount;
  return usable ? std::move(codec) : nullptr;
}

Planes decodePlanes(const Bytes& file) {
  SkYUVAPixmapInfo layout;
  const auto codec = openPlanes(file, layout);
  if (!codec) return {};
  Planes planes;
  SkPixmap pixmaps[SkYUVAPixmaps::kMaxPlanes];
  for (int i = 0; i < kPlaneCount; ++i) {
    const auto data = allocateData(layout.rowBytes(i) * layout.planeInfo(i).height());
    std::memset(data->writable_data(), 0, data->size());
    pixmaps[i].reset(layout.planeInfo(i), data->writable_data(), layout.rowBytes(i));
    planes.push_back({{data}, layout.rowBytes(i)});
  }
  const auto result =
      codec->getYUVAPlanes(SkYUVAPixmaps::FromExternalPixmaps(layout.yuvaInfo(), pixmaps));
  return result == SkCodec::kSuccess ? planes : Planes{};
}

const Group yuvPlanes("yuvPlanes", [](Functions& f) {
  f.def("query(bytes)",
        [](const SteadyBytes& file)
            -> std::optional<std::tuple<std::vector<SkISize>, SkYUVColorSpace>> {
    SkYUVAPixmapInfo layout;
    if (!openPlanes(file, layout)) return std::nullopt;
    std::vector<SkISize> sizes;
    for (int i = 0; i < kPlaneCount; ++i) sizes.push_back(layout.planeInfo(i).dimensions());
    return std::tuple{sizes, layout.yuvColorSpace()};
  });
  f.def("decode(bytes)", [](const SteadyBytes& file) { return decodePlanes(file); });
});

}  // namespace
}  // namespace sd::codec
