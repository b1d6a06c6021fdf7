#include "svg/writer.h"
#include "vector/collector.h"

namespace sd {
namespace {

class SvgTarget final : public vector::DrawingTarget {
 public:
  static constexpr char kKind = 0;

  SvgTarget(SkISize size, bool textAsPaths) : DrawingTarget(size), textAsPaths_(textAsPaths) {}
  const void* kind() const override { return &kKind; }
  std::string markup() const { return svg::writeMarkup(drawing(), textAsPaths_); }

 private:
  const bool textAsPaths_;
};

const Group svgCanvas("svgCanvas", [](Functions& f) {
  f.def("make(width, height, textAsPaths)",
        [](Int<0, kMaxSide> width, Int<0, kMaxSide> height, bool textAsPaths) {
    return Sure<TargetPtr>{std::make_unique<SvgTarget>(SkISize{width, height}, textAsPaths)};
  });
  f.def("markup(this)", [](Target& target) {
    const auto* svg = target.as<SvgTarget>();
    if (!svg) throw Error(Code::InvalidState, "This canvas does not write SVG");
    return svg->markup();
  });
});

}  // namespace
}  // namespace sd
