// Draws the plain rectangles that a Canvas 2D context has queued, in one call.
#include <cstring>

#include "core/target.h"

namespace sd {
namespace {

// Mirrors the entries of src/canvas2d/device.ts.
struct Entry {
  SkRect rect;
  SkColor4f color;
};

const Group rectQueue("rectQueue", [](Functions& f) {
  f.def("fillRects(canvas, entries, count)", [](SkCanvas& canvas, Bytes entries, Int<0> count) {
    entries.require(sizeof(Entry) * count);
    SkPaint paint;
    paint.setAntiAlias(true);
    for (int i = 0; i < count; ++i) {
      Entry entry;
      std::memcpy(&entry, entries.data() + sizeof(Entry) * i, sizeof(Entry));
      paint.setColor(entry.color);
      canvas.drawRect(entry.rect, paint);
    }
  });
});

}  // namespace
}  // namespace sd
