#include <cstring>

#include "support/skia_handles.h"

namespace sd {
namespace {

using Space = Sure<sk_sp<SkColorSpace>>;

template <class Packed>
Packed fromFloats(const char* name, const std::vector<float>& values) {
  Packed packed;
  requireLength(name, values.size(), sizeof packed / sizeof values[0]);
  std::memcpy(&packed, values.data(), sizeof packed);
  return packed;
}

template <class Packed>
std::vector<float> toFloats(const Packed& packed) {
  std::vector<float> values(sizeof packed / sizeof(float[1]));
  std::memcpy(values.data(), &packed, sizeof packed);
  return values;
}

const Group colorSpace("colorSpace", [](Functions& f) {
  f.def("makeSRGB()", [] { return Space{SkColorSpace::MakeSRGB()}; });
  f.def("makeSRGBLinear()", [] { return Space{SkColorSpace::MakeSRGBLinear()}; });
  f.def("makeRGB(transferFn, toXYZ)", [](std::vector<float> transferFn, std::vector<float> toXYZ) {
    return SkColorSpace::MakeRGB(
        fromFloats<skcms_TransferFunction>("transferFn coefficients", transferFn),
        fromFloats<skcms_Matrix3x3>("toXYZ entries", toXYZ));
  });
  f.def("makeFromICC(profile)", [](sk_sp<SkData> data) {
    skcms_ICCProfile profile;
    return skcms_Parse(data->data(), data->size(), &profile) ? SkColorSpace::Make(profile)
                                                             : nullptr;
  });
  f.def("deserialize(data)", [](const SteadyBytes& data) {
    return SkColorSpace::Deserialize(data.data(), data.size());
  });
  f.def("equals(a, b)",
        [](const SkColorSpace* a, const SkColorSpace* b) { return SkColorSpace::Equals(a, b); });

  f.def("namedTransferFns()", [] {
    using namespace SkNamedTransferFn;
    return std::vector{toFloats(kSRGB),    toFloats(k2Dot2), toFloats(kLinear),
                       toFloats(kRec2020), toFloats(kPQ),    toFloats(kHLG)};
  });
  f.def("namedGamuts()", [] {
    using namespace SkNamedGamut;
    return std::vector{toFloats(kSRGB), toFloats(kAdobeRGB), toFloats(kDisplayP3),
                       toFloats(kRec2020), toFloats(kXYZ)};
  });

  f.def("isSRGB(this)", [](const SkColorSpace& space) { return space.isSRGB(); });
  f.def("gammaIsLinear(this)", [](const SkColorSpace& space) { return space.gammaIsLinear(); });
  f.def("gammaCloseToSRGB(this)",
        [](const SkColorSpace& space) { return space.gammaCloseToSRGB(); });
  f.def("makeLinearGamma(this)",
        [](const SkColorSpace& space) { return Space{space.makeLinearGamma()}; });
  f.def("makeSRGBGamma(this)",
        [](const SkColorSpace& space) { return Space{space.makeSRGBGamma()}; });
  f.def("makeColorSpin(this)",
        [](const SkColorSpace& space) { return Space{space.makeColorSpin()}; });
  f.def("serialize(this)", [](const SkColorSpace& space) { return Sure{space.serialize()}; });
  f.def("transferFn(this)", [](const SkColorSpace& space) {
    skcms_TransferFunction transferFn;
    space.transferFn(&transferFn);
    return toFloats(transferFn);
  });
  f.def("toXYZD50(this)", [](const SkColorSpace& space) {
    skcms_Matrix3x3 matrix;
    space.toXYZD50(&matrix);
    return toFloats(matrix);
  });
});

}  // namespace
}  // namespace sd
