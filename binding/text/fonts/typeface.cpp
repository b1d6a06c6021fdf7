#include "include/core/SkFontParameters.h"
#include "text/fonts/font_arguments.h"
#include "text/fonts/fonts.h"

namespace sd {

template <>
inline constexpr EnumRange kEnum<SkTypeface::SerializeBehavior>{
    "Typeface.SerializeBehavior", SkTypeface::SerializeBehavior::kIncludeDataIfLocal};

namespace {

using Loaded = Weighing<sk_sp<SkTypeface>>;

// The faces of a collection share one copy of its file.
struct FontFile {
  sk_sp<SkData> data;
  size_t cost() const { return data->size(); }
};

}  // namespace

template <>
inline constexpr const char* kHandle<FontFile> = "FontFile";

namespace {

FontFile makeFile(sk_sp<SkData> data) {
  const size_t size = unpackedFontSize(*data);
  if (size > std::max(kMaxUnpackedFontBytes, data->size())) {
    throw Error(Code::Limit, "The font would unpack to " + std::to_string(size) +
                                 " bytes, and the limit is " +
                                 std::to_string(kMaxUnpackedFontBytes));
  }
  return {std::move(data)};
}

std::vector<std::tuple<SkString, SkString>> familyNames(const SkTypeface& typeface) {
  std::vector<std::tuple<SkString, SkString>> names;
  const std::unique_ptr<SkTypeface::LocalizedStrings> strings(typeface.createFamilyNameIterator());
  for (SkTypeface::LocalizedString name; strings && strings->next(&name);) {
    names.emplace_back(name.fString, name.fLanguage);
  }
  return names;
}

// For the calls that give the length when asked with no room, or a negative number on failure.
template <class T>
std::vector<T> readAll(const SkTypeface& typeface, int (SkTypeface::*read)(SkSpan<T>) const) {
  std::vector<T> items(std::max((typeface.*read)({}), 0));
  if ((typeface.*read)(items) < 0) items.clear();
  return items;
}

const Group typeface("typeface", [](Functions& f) {
  f.def("makeFile(data)", [](sk_sp<SkData> data) { return makeFile(std::move(data)); });
  f.def("makeFromFile(file, index)", [](const FontFile& file, Int<0> index) {
    return Loaded{makeTypeface(file.data, SkFontArguments().setCollectionIndex(index)),
                  unpackedFontSize(*file.data)};
  });
  f.def("makeEmpty()", [] { return Sure{SkTypeface::MakeEmpty()}; });
  f.def("deserialize(data)", [](Runtime& runtime, sk_sp<SkData> data) {
    return Loaded{deserializeOrFindTypeface(runtime, data), data->size()};
  });
  f.def("share(typeface)", [](sk_sp<SkTypeface> typeface) { return Sure{typeface}; });
  f.def("serialize(this, behavior)",
        [](const SkTypeface& typeface, SkTypeface::SerializeBehavior behavior) {
    return Sure{typeface.serialize(behavior)};
  });
  f.def("makeClone(this, fontArguments)", [](const SkTypeface& typeface, FontArguments arguments) {
    return arguments.lend([&](const SkFontArguments& lent) { return typeface.makeClone(lent); });
  });
  f.def("fontStyle(this)", [](const SkTypeface& typeface) { return typeface.fontStyle(); });
  f.def("isFixedPitch(this)", [](const SkTypeface& typeface) { return typeface.isFixedPitch(); });
  f.def("countGlyphs(this)", [](const SkTypeface& typeface) { return typeface.countGlyphs(); });
  f.def("uniqueID(this)", [](const SkTypeface& typeface) { return typeface.uniqueID(); });
  f.def("getBounds(this)", [](const SkTypeface& typeface) { return typeface.getBounds(); });
  f.def("getUnitsPerEm(this)", [](const SkTypeface& typeface) { return typeface.getUnitsPerEm(); });
  f.def("getFamilyName(this)", [](const SkTypeface& typeface) {
    SkString name;
    typeface.getFamilyName(&name);
    return name;
  });
  f.def("getFamilyNames(this)", [](const SkTypeface& typeface) { return familyNames(typeface); });
  f.def("getPostScriptName(this)", [](const SkTypeface& typeface) {
    SkString name;
    return when(typeface.getPostScriptName(&name), name);
  });
  f.def("getTableTags(this)",
        [](const SkTypeface& typeface) { return readAll(typeface, &SkTypeface::readTableTags); });
  // To FreeType, tags 0 and 1 mean the whole file and its directory.
  f.def("getTableSize(this, tag)", [](const SkTypeface& typeface, SkFontTableTag tag) {
    return tag > 1 ? typeface.getTableSize(tag) : 0;
  });
  f.def("copyTableData(this, tag)", [](const SkTypeface& typeface, SkFontTableTag tag) {
    return tag > 1 ? typeface.copyTableData(tag) : nullptr;
  });
  f.def("getKerningPairAdjustments(this, glyphs)",
        [](const SkTypeface& typeface, std::vector<SkGlyphID> glyphs) {
    std::vector<int32_t> adjustments(std::max<size_t>(glyphs.size(), 1) - 1);
    if (adjustments.empty()) glyphs.clear();
    return when(typeface.getKerningPairAdjustments(glyphs, adjustments), adjustments);
  });
  f.def("getVariationDesignParameters(this)", [](const SkTypeface& typeface) {
    std::vector<std::tuple<SkFourByteTag, float, float, float, bool>> axes;
    for (const auto& axis : readAll(typeface, &SkTypeface::getVariationDesignParameters)) {
      axes.emplace_back(axis.tag, axis.min, axis.def, axis.max, axis.isHidden());
    }
    return axes;
  });
  f.def("getVariationDesignPosition(this)", [](const SkTypeface& typeface) {
    return readAll(typeface, &SkTypeface::getVariationDesignPosition);
  });
  f.def("unicharToGlyph(this, unichar)", [](const SkTypeface& typeface, SkUnichar unichar) {
    return unichar < 0 ? SkGlyphID(0) : typeface.unicharToGlyph(unichar);
  });
  f.def("unicharsToGlyphs(this, chars)",
        [](const SkTypeface& typeface, std::vector<SkUnichar> chars) {
    std::vector<SkGlyphID> glyphs;
    for (SkUnichar unichar : chars)
      glyphs.push_back(unichar < 0 ? 0 : typeface.unicharToGlyph(unichar));
    return glyphs;
  });
});

}  // namespace
}  // namespace sd
