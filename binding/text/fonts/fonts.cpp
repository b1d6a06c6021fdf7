// The font manager that Skia's modules see. The catalog behind it is in TypeScript.
#include "text/fonts/fonts.h"

#include <thread>

#include "modules/skshaper/include/SkShaper_harfbuzz.h"
#include "modules/skshaper/include/SkShaper_skunicode.h"
#include "modules/skunicode/include/SkUnicode.h"
#include "modules/skunicode/include/SkUnicode_icu.h"
#include "support/args/callback.h"

namespace sd {

SkFontStyle Js<SkFontStyle>::read(const Arg& arg) {
  const auto fields = Js<std::vector<int>>::read(arg);
  requireLength(arg.name, fields.size(), 3);
  return {fields[0], fields[1], static_cast<SkFontStyle::Slant>(fields[2])};
}

napi_value Js<SkFontStyle>::write(Runtime& runtime, SkFontStyle style) {
  return toJs(runtime, std::tuple(style.weight(), style.width(), int(style.slant())));
}

namespace {

using Family = std::optional<std::string>;
using Character = std::optional<SkUnichar>;
using Resolve = Callback<OrNull<SkTypeface>(Family, SkFontStyle, Character, std::string)>;

// The function that answers look-ups. Managers may outlive it, or end on another thread.
struct Resolver {
  Runtime* runtime;
  napi_ref function;
  ~Resolver() { napi_delete_reference(runtime->env(), function); }
};

// A function to keep, where a Callback lasts for one call.
struct KeptResolve {
  napi_value function;
};

}  // namespace

template <>
struct Js<KeptResolve> : Js<Resolve> {
  static KeptResolve read(const Arg& arg) {
    Js<Resolve>::read(arg);
    return {arg.value};
  }
};

namespace {

// Opens font files. The only face that it finds is the empty one, by its empty name.
class FileFonts : public SkFontMgr {
 protected:
  virtual sk_sp<SkTypeface> find(const char* family, SkFontStyle, Character, const char*) const {
    return family && !*family ? SkTypeface::MakeEmpty() : nullptr;
  }

  // Skia's modules only ever match a style within a family, so neither list is offered.
  class StyleSet;
  int onCountFamilies() const final { return 0; }
  void onGetFamilyName(int, SkString*) const final {}
  sk_sp<SkFontStyleSet> onCreateStyleSet(int) const final { return SkFontStyleSet::CreateEmpty(); }
  sk_sp<SkFontStyleSet> onMatchFamily(const char family[]) const final;

  sk_sp<SkTypeface> onMatchFamilyStyle(const char family[], const SkFontStyle& style) const final {
    return find(family, style, {}, "");
  }
  sk_sp<SkTypeface> onMatchFamilyStyleCharacter(const char family[], const SkFontStyle& style,
                                                const char* languages[], int count,
                                                SkUnichar character) const final {
    // The last language matters most.
    std::string list;
    while (count-- > 0) (list += languages[count]) += ',';
    return find(family, style, character, list.c_str());
  }
  sk_sp<SkTypeface> onLegacyMakeTypeface(const char family[], SkFontStyle style) const final {
    return find(family, style, {}, "");
  }

  sk_sp<SkTypeface> onMakeFromData(sk_sp<SkData> data, int index) const final {
    return makeTypeface(std::move(data), SkFontArguments().setCollectionIndex(index));
  }
  sk_sp<SkTypeface> onMakeFromStreamIndex(std::unique_ptr<SkStreamAsset> stream,
                                          int index) const final {
    return onMakeFromStreamArgs(std::move(stream), SkFontArguments().setCollectionIndex(index));
  }
  sk_sp<SkTypeface> onMakeFromStreamArgs(std::unique_ptr<SkStreamAsset> stream,
                                         const SkFontArguments& arguments) const final {
    return makeTypeface(SkData::MakeFromStream(stream.get(), stream->getLength()), arguments);
  }
  // Files are read only through Node.
  sk_sp<SkTypeface> onMakeFromFile(const char[], int) const final { return nullptr; }
};

class FileFonts::StyleSet final : public SkFontStyleSet {
 public:
  StyleSet(const SkFontMgr* fonts, const char* family)
      : fonts_(sk_ref_sp(fonts)), family_(family ? family : "") {}
  int count() override { return 1; }
  void getStyle(int, SkFontStyle* style, SkString*) override {
    if (style) *style = {};
  }
  sk_sp<SkTypeface> createTypeface(int) override { return matchStyle({}); }
  sk_sp<SkTypeface> matchStyle(const SkFontStyle& style) override {
    return fonts_->matchFamilyStyle(family_.c_str(), style);
  }

 private:
  sk_sp<const SkFontMgr> fonts_;
  std::string family_;
};

sk_sp<SkFontStyleSet> FileFonts::onMatchFamily(const char family[]) const {
  return sk_make_sp<StyleSet>(this, family);
}

class CatalogFonts final : public FileFonts {
 public:
  explicit CatalogFonts(std::weak_ptr<Resolver> resolver) : resolver_(std::move(resolver)) {}

 private:
  sk_sp<SkTypeface> find(const char* family, SkFontStyle style, Character character,
                         const char* language) const override {
    const auto resolver = std::this_thread::get_id() == thread_ ? resolver_.lock() : nullptr;
    napi_value function = nullptr;
    if (resolver) napi_get_reference_value(resolver->runtime->env(), resolver->function, &function);
    if (function) {
      const Resolve resolve(*resolver->runtime, function);
      const Family name = family ? Family(family) : std::nullopt;
      if (auto found = resolve(name, style, character, language ? language : "")) return *found;
    }
    // Skia's modules count on there being a default typeface.
    if (family || character) return nullptr;
    return builtInTypeface(style.weight() >= SkFontStyle::kSemiBold_Weight);
  }

  std::weak_ptr<Resolver> resolver_;
  std::thread::id thread_ = std::this_thread::get_id();
};

class HarfBuzzFactory final : public SkShapers::Factory {
 public:
  std::unique_ptr<SkShaper> makeShaper(sk_sp<SkFontMgr> fallback) override {
    return SkShapers::HB::ShaperDrivenWrapper(unicode_, std::move(fallback));
  }
  std::unique_ptr<SkShaper::BiDiRunIterator> makeBidiRunIterator(const char* utf8, size_t size,
                                                                 uint8_t level) override {
    return SkShapers::unicode::BidiRunIterator(unicode_, utf8, size, level);
  }
  std::unique_ptr<SkShaper::ScriptRunIterator> makeScriptRunIterator(
      const char* utf8, size_t size, SkFourByteTag script) override {
    return SkShapers::HB::ScriptRunIterator(utf8, size, script);
  }
  SkUnicode* getUnicode() override { return unicode_.get(); }

 private:
  sk_sp<SkUnicode> unicode_ = SkUnicodes::ICU::Make();
};

const Group fonts("fonts", [](Functions& f) {
  f.def("connect(resolve)", [](Runtime& runtime, KeptResolve resolve) {
    const auto function = runtime.get<napi_ref>(napi_create_reference, resolve.function, 1u);
    runtime.state<std::shared_ptr<Resolver>>().reset(new Resolver{&runtime, function});
  });
  f.def("builtInTypeface(bold)", [](bool bold) { return Sure{builtInTypeface(bold)}; });
  f.def("releaseCachedTypefaces()", [] { releaseCachedTypefaces(); });
});

}  // namespace

sk_sp<SkFontMgr> currentFonts(Runtime& runtime) {
  return sk_make_sp<CatalogFonts>(runtime.state<std::shared_ptr<Resolver>>());
}

sk_sp<SkShapers::Factory> shaperFactory() {
  static auto* const factory = new HarfBuzzFactory;
  // Only on Windows is the data not in the binary.
  if (!factory->getUnicode())
    throw Error(Code::Unsupported, "Text cannot be shaped without icudtl.dat beside the binary");
  return sk_ref_sp(factory);
}

static sk_sp<SkData> admitSerializedFont(sk_sp<const SkData> file) {
  return admitFont(std::move(file));
}

sk_sp<const SkData> serializeTypeface(SkTypeface* typeface, void*) {
  return typeface->serialize(SkTypeface::SerializeBehavior::kDoIncludeData);
}

sk_sp<SkTypeface> deserializeOrFindTypeface(Runtime& runtime, const sk_sp<SkData>& data) {
  SkMemoryStream stream(data);
  if (auto typeface = deserializeTypeface(stream, nullptr)) return typeface;
  stream.rewind();
  return SkTypeface::MakeDeserialize(&stream, currentFonts(runtime), &admitSerializedFont);
}

sk_sp<SkTypeface> deserializeTypeface(SkStream& stream, void*) {
  return SkTypeface::MakeDeserialize(&stream, sk_make_sp<FileFonts>(), &admitSerializedFont);
}

}  // namespace sd
