// Skottie. The JSON comes from src/lottie, which has checked it against its limits.
#include "canvas/target.h"
#include "codec/numbered_images.h"
#include "image/image.h"
#include "modules/skottie/include/Skottie.h"
#include "skia_private/lottie_dash_limit.h"
#include "text/fonts/fonts.h"

namespace sd {

template <>
inline constexpr const char* kHandle<sk_sp<skottie::Animation>> = "Animation";

namespace {

using skottie::Animation;

// A rough ratio of a scene graph's size to that of its JSON.
constexpr size_t kCostPerByte = 8;

struct Messages final : skottie::Logger {
  void log(Level, const char message[], const char*) override {
    if (list.size() < 1000) list.emplace_back(message);
  }
  std::vector<std::string> list;
};

auto load(Runtime& runtime, const std::string& json, std::vector<sk_sp<SkImage>> images) {
  const auto messages = sk_make_sp<Messages>();
  const auto resources = sk_make_sp<codec::NumberedImages>(std::move(images));
  auto animation = Animation::Builder(Animation::Builder::kPreferEmbeddedFonts)
                       .setLogger(messages)
                       .setResourceProvider(resources)
                       .setFontManager(currentFonts(runtime))
                       .setTextShapingFactory(shaperFactory())
                       .make(json.data(), json.size());
  if (!animation) {
    throw Error(Code::Parse, "The Lottie file is malformed" +
                                 (messages->list.empty() ? "" : ": " + messages->list.back()));
  }
  animation->seekFrame(0);
  const size_t cost = json.size() * kCostPerByte + resources->cost();
  return std::tuple(Sure{Weighing{std::move(animation), cost}}, messages->list);
}

const Group animationGroup("animation", [](Functions& f) {
  f.def("load(json, images, dashes)",
        [](Runtime& runtime, std::string json, std::vector<sk_sp<SkImage>> images,
           const DashWeight* dashes) {
    const DashLimit limit(dashes);
    return load(runtime, json, std::move(images));
  });
  f.def("version(this)", [](const Animation& animation) { return animation.version(); });
  f.def("timing(this)", [](const Animation& animation) {
    return std::tuple(animation.duration(), animation.fps(), animation.inPoint(),
                      animation.outPoint());
  });
  f.def("size(this)", [](const Animation& animation) {
    return std::tuple(animation.size().width(), animation.size().height());
  });
  f.def("seekFrame(this, frame, dashes)",
        [](Animation& animation, double frame, const DashWeight* dashes) {
    const DashLimit limit(dashes);
    animation.seekFrame(frame);
  });
  f.def("render(this, canvas, dst, dashes)", [](const Animation& animation, SkCanvas& canvas,
                                                const SkRect* dst, const DashWeight* dashes) {
    // Motion blur seeks as it draws.
    const DashLimit limit(dashes);
    if (!dst || !dst->isEmpty()) animation.render(&canvas, dst);
  });
});

}  // namespace
}  // namespace sd
