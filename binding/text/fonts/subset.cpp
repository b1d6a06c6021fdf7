#include "text/fonts/subset.h"

#include <cstring>
#include <memory>

#include "include/core/SkStream.h"
#include "skia_private/harfbuzz.h"

namespace sd {
namespace {

using namespace harfbuzz;

template <class T, void (*destroy)(T*)>
struct Destroy {
  void operator()(T* object) const { destroy(object); }
};
template <class T, void (*destroy)(T*)>
using Owned = std::unique_ptr<T, Destroy<T, destroy>>;

using Blob = Owned<hb_blob_t, hb_blob_destroy>;
using Face = Owned<hb_face_t, hb_face_destroy>;

template <class Owner>
Blob blobOf(const void* bytes, size_t size, Owner owner) {
  return Blob(hb_blob_create(static_cast<const char*>(bytes), size, kReadOnly,
                             new Owner(std::move(owner)),
                             [](void* kept) { delete static_cast<Owner*>(kept); }));
}

Face faceOf(const SkTypeface& typeface) {
  int index = 0;
  auto stream = typeface.openStream(&index);
  const void* bytes = stream ? stream->getMemoryBase() : nullptr;
  const size_t size = bytes ? stream->getLength() : 0;
  if (size >= 4 && std::memcmp(bytes, "wOFF", 4) != 0)
    return Face(hb_face_create(blobOf(bytes, size, std::move(stream)).get(), index & 0xffff));

  // HarfBuzz does not unpack WOFF.
  Face face(hb_face_builder_create());
  std::vector<SkFontTableTag> tags(typeface.countTables());
  typeface.readTableTags(tags);
  for (const SkFontTableTag tag : tags) {
    if (const auto table = typeface.copyTableData(tag))
      hb_face_builder_add_table(face.get(), tag, blobOf(table->data(), table->size(), table).get());
  }
  return face;
}

class Subsetter {
 public:
  Subsetter(const SkTypeface& typeface, std::span<const SkGlyphID> glyphs, unsigned flags)
      : face_(faceOf(typeface)), input_(hb_subset_input_create_or_fail()) {
    if (!input_) throw std::bad_alloc();
    hb_subset_input_set_flags(input_.get(), flags | kMissingGlyphOutline | kNoLayoutClosure);
    for (const SkGlyphID glyph : glyphs) hb_set_add(set(kGlyphs), glyph);
    drop({"GSUB", "GPOS", "GDEF", "BASE", "MATH"});
  }

  hb_set_t* set(Set which) { return hb_subset_input_set(input_.get(), which); }

  void drop(std::initializer_list<const char*> tables) {
    for (const char* tag : tables)
      hb_set_add(set(kTablesDropped), SkSetFourByteTag(tag[0], tag[1], tag[2], tag[3]));
  }

  bool pinAxesOf(const SkTypeface& typeface) {
    const auto position = positionOf(typeface);
    if (position.empty()) return true;
    bool isPinned = hb_subset_input_pin_all_axes_to_default(input_.get(), face_.get());
    for (const auto& [axis, value] : position)
      isPinned &= hb_subset_input_pin_axis_location(input_.get(), face_.get(), axis, value) != 0;
    return isPinned;
  }

  sk_sp<SkData> run() {
    plan_.reset(hb_subset_plan_create_or_fail(face_.get(), input_.get()));
    const Face result(plan_ ? hb_subset_plan_execute_or_fail(plan_.get()) : nullptr);
    if (!result) return nullptr;
    const Blob file(hb_face_reference_blob(result.get()));
    unsigned size = 0;
    const char* bytes = hb_blob_get_data(file.get(), &size);
    return size ? SkData::MakeWithCopy(bytes, size) : nullptr;
  }

  // After a run. A glyph that the font does not have becomes the missing one.
  SkGlyphID numberOf(SkGlyphID glyph) const {
    const uint32_t number = hb_map_get(hb_subset_plan_old_to_new_glyph_mapping(plan_.get()), glyph);
    return number > 0xffff ? 0 : number;
  }

 private:
  Face face_;
  Owned<hb_subset_input_t, hb_subset_input_destroy> input_;
  Owned<hb_subset_plan_t, hb_subset_plan_destroy> plan_;
};

}  // namespace

std::vector<SkFontArguments::VariationPosition::Coordinate> positionOf(const SkTypeface& typeface) {
  std::vector<SkFontArguments::VariationPosition::Coordinate> position(
      std::max(0, typeface.getVariationDesignPosition({})));
  if (!position.empty()) typeface.getVariationDesignPosition(position);
  return position;
}

std::optional<RenumberedFont> subsetRenumbered(const SkTypeface& typeface,
                                               std::span<const SkGlyphID> glyphs) {
  Subsetter subsetter(typeface, glyphs, 0);
  subsetter.drop({"cmap", "COLR", "CPAL", "CBDT", "CBLC", "sbix", "STAT", "vhea", "vmtx"});
  RenumberedFont font{subsetter.pinAxesOf(typeface) ? subsetter.run() : nullptr, {}};
  if (!font.file) return {};
  for (const SkGlyphID glyph : glyphs) font.glyphs.push_back(subsetter.numberOf(glyph));
  return font;
}

sk_sp<SkData> subsetInPlace(const SkTypeface& typeface, std::span<const SkGlyphID> glyphs,
                            std::span<const CharacterRange> characters) {
  Subsetter subsetter(typeface, glyphs, kRetainGlyphIds | kLegacyNames | kPassUnknownTables);
  subsetter.drop({"vhea", "vmtx", "VORG", "VVAR"});
  for (const auto [first, last] : characters)
    hb_set_add_range(subsetter.set(kCharacters), first, last);
  hb_set_add_range(subsetter.set(kNameIds), 0, 0xffff);
  hb_set_add_range(subsetter.set(kNameLanguages), 0, 0xffff);
  return subsetter.run();
}

}  // namespace sd
