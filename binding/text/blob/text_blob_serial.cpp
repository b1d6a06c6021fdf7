// Blobs as bytes. src/text/blob/blob-serial.ts decides how each run's typeface is stored.
#include "include/core/SkSerialProcs.h"
#include "support/args/callback.h"
#include "text/fonts/glyph_use.h"
#include "text/fonts/glyphs.h"

namespace sd {
namespace {

using StoreTypeface = Callback<sk_sp<SkData>(Sure<sk_sp<SkTypeface>>)>;
using LoadTypeface = Callback<OrNull<SkTypeface>(Sure<sk_sp<SkData>>)>;

sk_sp<SkData> serialize(const SkTextBlob& blob, StoreTypeface store) {
  SkSerialProcs procs;
  procs.fTypefaceCtx = &store;
  procs.fTypefaceProc = [](SkTypeface* typeface, void* context) -> sk_sp<const SkData> {
    return (*static_cast<StoreTypeface*>(context))({sk_ref_sp(typeface)}).value_or(nullptr);
  };
  return blob.serialize(procs);
}

sk_sp<SkTextBlob> deserialize(const SkData& data, LoadTypeface load) {
  struct Context {
    LoadTypeface load;
    // Skia would go on with an empty typeface.
    bool lostOne = false;
  } state{load};
  SkDeserialProcs procs;
  procs.fTypefaceCtx = &state;
  procs.fTypefaceStreamProc = [](SkStream& stream, void* context) -> sk_sp<SkTypeface> {
    auto& self = *static_cast<Context*>(context);
    if (self.lostOne) return nullptr;
    const auto typeface = self.load({SkData::MakeFromStream(&stream, stream.getLength())});
    self.lostOne = !typeface || !*typeface;
    return self.lostOne ? nullptr : sk_sp<SkTypeface>(*typeface);
  };
  auto blob = SkTextBlob::Deserialize(data.data(), data.size(), procs);
  return state.lostOne ? nullptr : blob;
}

const Group textBlobSerial("textBlobSerial", [](Functions& f) {
  f.def("serialize(this, store)",
        [](sk_sp<SkTextBlob> blob, StoreTypeface store) { return Sure{serialize(*blob, store)}; });
  f.def("storeTypeface(this, typeface)", [](const SkTextBlob& blob, sk_sp<SkTypeface> typeface) {
    GlyphUse use;
    use.add(blob);
    const auto stored = use.store(*typeface);
    return Sure{SkData::MakeWithCopy(stored->data(), stored->size())};
  });
  f.def("deserialize(data, load)", [](sk_sp<SkData> data, LoadTypeface load) {
    return Weighing{deserialize(*data, load), data->size()};
  });
});

}  // namespace
}  // namespace sd
