// The part of HarfBuzz's C interface that subsets fonts. Skia's archives hold the code but no
// headers. HarfBuzz keeps this interface stable; all of it is there from version 8.
#pragma once

#include <cstdint>

extern "C" {

struct hb_blob_t;
struct hb_face_t;
struct hb_map_t;
struct hb_set_t;
struct hb_subset_input_t;
struct hb_subset_plan_t;

hb_blob_t* hb_blob_create(const char* bytes, unsigned size, int mode, void* owner,
                          void (*release)(void*));
const char* hb_blob_get_data(hb_blob_t*, unsigned* size);
void hb_blob_destroy(hb_blob_t*);

hb_face_t* hb_face_create(hb_blob_t*, unsigned index);
hb_face_t* hb_face_builder_create();
int hb_face_builder_add_table(hb_face_t*, uint32_t tag, hb_blob_t*);
hb_blob_t* hb_face_reference_blob(hb_face_t*);
void hb_face_destroy(hb_face_t*);

uint32_t hb_map_get(const hb_map_t*, uint32_t key);
void hb_set_add(hb_set_t*, uint32_t value);
void hb_set_add_range(hb_set_t*, uint32_t first, uint32_t last);

hb_subset_input_t* hb_subset_input_create_or_fail();
hb_set_t* hb_subset_input_set(hb_subset_input_t*, int which);
void hb_subset_input_set_flags(hb_subset_input_t*, unsigned flags);
int hb_subset_input_pin_all_axes_to_default(hb_subset_input_t*, hb_face_t*);
int hb_subset_input_pin_axis_location(hb_subset_input_t*, hb_face_t*, uint32_t axis, float value);
void hb_subset_input_destroy(hb_subset_input_t*);

hb_subset_plan_t* hb_subset_plan_create_or_fail(hb_face_t*, const hb_subset_input_t*);
hb_face_t* hb_subset_plan_execute_or_fail(hb_subset_plan_t*);
hb_map_t* hb_subset_plan_old_to_new_glyph_mapping(const hb_subset_plan_t*);
void hb_subset_plan_destroy(hb_subset_plan_t*);
}

namespace sd::harfbuzz {

inline constexpr int kReadOnly = 1;

// The sets of an input.
enum Set { kGlyphs, kCharacters, kTablesKeptWhole, kTablesDropped, kNameIds, kNameLanguages };

enum Flag : unsigned {
  kRetainGlyphIds = 0x2,
  kLegacyNames = 0x8,
  kPassUnknownTables = 0x20,
  kMissingGlyphOutline = 0x40,
  kNoLayoutClosure = 0x200,
};

}  // namespace sd::harfbuzz
