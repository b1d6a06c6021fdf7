#include "include/effects/SkImageFilters.h"
#include "include/effects/SkRuntimeEffect.h"
#include "support/skia_handles.h"

namespace sd {
namespace {

using Effect = SkRuntimeEffect;

// The compiler's time and memory grow with the source.
constexpr size_t kMaxSourceBytes = 1 << 20;

// What is given for one child: at most one of these.
struct Child {
  sk_sp<SkShader> shader;
  sk_sp<SkColorFilter> colorFilter;
  sk_sp<SkBlender> blender;
  sk_sp<SkImageFilter> imageFilter;
};

sk_sp<Effect> compile(Effect::ChildType kind, const SkString& source) {
  if (source.size() > kMaxSourceBytes) {
    throw Error(Code::Limit, "An SkSL program may have at most " + std::to_string(kMaxSourceBytes) +
                                 " bytes, and this one has " + std::to_string(source.size()));
  }
  const auto [effect, errors] = kind == Effect::ChildType::kShader ? Effect::MakeForShader(source)
                                : kind == Effect::ChildType::kColorFilter
                                    ? Effect::MakeForColorFilter(source)
                                    : Effect::MakeForBlender(source);
  if (!effect) throw Error(Code::Sksl, std::string(errors.c_str(), errors.size()));
  return effect;
}

SkRuntimeEffectBuilder builderFor(sk_sp<Effect> effect, Effect::ChildType kind,
                                  sk_sp<SkData> uniforms, const std::vector<Child>& children) {
  const bool allowed[] = {effect->allowShader(), effect->allowColorFilter(),
                          effect->allowBlender()};
  const char* factory[] = {"MakeForShader", "MakeForColorFilter", "MakeForBlender"};
  if (const int index = static_cast<int>(kind); !allowed[index]) {
    throw Error(Code::InvalidState,
                std::string("This needs an effect from RuntimeEffect.") + factory[index]);
  }
  requireLength("uniforms", uniforms->size(), effect->uniformSize());
  requireLength("children", children.size(), effect->children().size());
  SkRuntimeEffectBuilder builder(effect, std::move(uniforms));
  for (const Effect::Child& declared : effect->children()) {
    const Child& given = children[declared.index];
    auto slot = builder.child(declared.name);
    switch (declared.type) {
      case Effect::ChildType::kShader:
        slot = given.shader;
        break;
      case Effect::ChildType::kColorFilter:
        slot = given.colorFilter;
        break;
      case Effect::ChildType::kBlender:
        slot = given.blender;
        break;
    }
  }
  return std::as_const(builder);  // its move constructor is not public
}

}  // namespace

template <>
inline constexpr const char* kHandle<sk_sp<Effect>> = "RuntimeEffect";
template <>
inline constexpr EnumRange kEnum<Effect::ChildType>{"RuntimeEffect.ChildType",
                                                    Effect::ChildType::kBlender};
template <>
inline constexpr auto kFields<Child> = std::tuple{
    optionalField("shader", &Child::shader), optionalField("colorFilter", &Child::colorFilter),
    optionalField("blender", &Child::blender), optionalField("imageFilter", &Child::imageFilter)};

namespace {

const Group runtimeEffect("runtimeEffect", [](Functions& f) {
  f.def("compile(kind, sksl)",
        [](Effect::ChildType kind, SkString source) { return Sure{compile(kind, source)}; });
  f.def("source(this)", [](const Effect& effect) { return effect.source(); });
  f.def("uniformSize(this)", [](const Effect& effect) { return effect.uniformSize(); });
  f.def("uniforms(this)", [](const Effect& effect) {
    std::vector<std::tuple<std::string, Effect::Uniform::Type, int, size_t, bool, bool>> list;
    for (const auto& u : effect.uniforms()) {
      list.emplace_back(u.name, u.type, u.count, u.offset, u.isArray(), u.isColor());
    }
    return list;
  });
  f.def("children(this)", [](const Effect& effect) {
    std::vector<std::tuple<std::string, Effect::ChildType>> list;
    for (const auto& child : effect.children()) list.emplace_back(child.name, child.type);
    return list;
  });
  f.def("allowed(this)", [](const Effect& effect) {
    return std::tuple{effect.allowShader(), effect.allowColorFilter(), effect.allowBlender()};
  });

  f.def("makeShader(this, uniforms, children, localMatrix)",
        [](sk_sp<Effect> effect, sk_sp<SkData> uniforms, std::vector<Child> children,
           const SkMatrix* matrix) {
    return Sure{
        builderFor(effect, Effect::ChildType::kShader, uniforms, children).makeShader(matrix)};
  });
  f.def("makeColorFilter(this, uniforms, children)",
        [](sk_sp<Effect> effect, sk_sp<SkData> uniforms, std::vector<Child> children) {
    return Sure{
        builderFor(effect, Effect::ChildType::kColorFilter, uniforms, children).makeColorFilter()};
  });
  f.def("makeBlender(this, uniforms, children)",
        [](sk_sp<Effect> effect, sk_sp<SkData> uniforms, std::vector<Child> children) {
    return Sure{builderFor(effect, Effect::ChildType::kBlender, uniforms, children).makeBlender()};
  });
  f.def("makeImageFilter(effect, uniforms, children, sampleRadius)",
        [](sk_sp<Effect> effect, sk_sp<SkData> uniforms, std::vector<Child> children,
           NonNegative radius) {
    const auto builder = builderFor(effect, Effect::ChildType::kShader, uniforms, children);
    std::vector<std::string_view> names;
    std::vector<sk_sp<SkImageFilter>> inputs;
    for (const Effect::Child& declared : effect->children()) {
      const Child& given = children[declared.index];
      if (declared.type != Effect::ChildType::kShader || given.shader) continue;
      names.push_back(declared.name);
      inputs.push_back(given.imageFilter);
    }
    return Sure{SkImageFilters::RuntimeShader(builder, radius, names.data(), inputs.data(),
                                              static_cast<int>(inputs.size()))};
  });
});

}  // namespace
}  // namespace sd
