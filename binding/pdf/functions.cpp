// Documents and their pages, for src/pdf.
#include "include/core/SkPictureRecorder.h"
#include "pdf/document.h"
#include "skia_private/pictures/nesting.h"
#include "support/args/ranges.h"
#include "support/job.h"
#include "vector/collector.h"

namespace sd {

template <>
inline constexpr const char* kHandle<pdf::Document> = "PDFDocument";

namespace pdf {
namespace {

// A float holds a thousandth of a point up to about here, and a whole point well beyond.
using Side = Within<0, 1'000'000>;

SkISize canvasSize(const PageLayout& layout) {
  return SkSize{layout.content.width(), layout.content.height()}.toCeil();
}

PageLayout layoutOf(Side width, Side height, const SkRect* content) {
  PageLayout layout{{width, height}, SkRect::MakeWH(width, height)};
  if (content && !layout.content.intersect(*content)) layout.content.setEmpty();
  return layout;
}

class PageTarget final : public vector::DrawingTarget {
 public:
  static constexpr char kKind = 0;

  explicit PageTarget(const PageLayout& layout)
      : DrawingTarget(canvasSize(layout)), layout(layout) {}
  const void* kind() const override { return &kKind; }
  bool keepsText() const override { return true; }

  void checkReady() const override {
    if (hasEnded)
      throw Error(Code::InvalidState,
                  "This page of the PDF has ended; draw on the one that beginPage gave last");
  }

  static PageTarget& of(Target& target) {
    if (auto* page = target.as<PageTarget>()) return *page;
    throw Error(Code::InvalidState, "This canvas is not a page of a PDF");
  }

  PageLayout layout;
  bool hasEnded = false;
};

Sure<sk_sp<SkData>> toData(const std::string& bytes) {
  auto data = allocateData(bytes.size());
  bytes.copy(static_cast<char*>(data->writable_data()), bytes.size());
  return {data};
}

// The rest of the file if it ended now. It has its own copy of all that it needs.
auto ending(const Document& document, Target* last, std::vector<std::string> info) {
  std::optional<std::pair<vector::Drawing, PageLayout>> page;
  if (last) page.emplace(PageTarget::of(*last).drawing(), PageTarget::of(*last).layout);
  // As in node-canvas, where a loop may add a page after each one that it draws.
  if (page && document.hasPages() && page->first.draws.empty() && page->first.annotations.empty())
    page.reset();
  return [copy = std::make_shared<Document>(document), page = std::move(page),
          info = std::move(info)](const Cancel& cancel) {
    const std::string bytes = page ? copy->addPage(page->first, page->second, cancel) : "";
    return toData(bytes + copy->finish(info));
  };
}

const Group pdfGroup("pdf", [](Functions& f) {
  f.def("makeDocument(density, leastDensity, compressionLevel)",
        [](Positive density, Positive least, Int<0, 9> level) {
    return Document({density, std::min<float>(least, density)}, level);
  });
  f.def("makePage(width, height, content)", [](Side width, Side height, const SkRect* content) {
    return Sure<TargetPtr>{std::make_unique<PageTarget>(layoutOf(width, height, content))};
  });
  f.def("endPage(document, canvas)", [](Document& document, Target& target) {
    PageTarget& page = PageTarget::of(target);
    page.hasEnded = true;
    return toData(document.addPage(page.takeDrawing({}), page.layout, Cancel()));
  });
  // The canvas goes on as the next page.
  f.def("turnPage(document, canvas, width, height)",
        [](Document& document, Target& target, Side width, Side height) {
    PageTarget& page = PageTarget::of(target);
    const PageLayout ended = std::exchange(page.layout, layoutOf(width, height, nullptr));
    return toData(document.addPage(page.takeDrawing(canvasSize(page.layout)), ended, Cancel()));
  });
  f.def("pictureOf(canvas)", [](Runtime& runtime, Target& target) {
    const vector::Drawing& drawing = PageTarget::of(target).drawing();
    SkPictureRecorder recorder;
    drawing.replay(drawing.finished(), false, *recorder.beginRecording(drawing.bounds()));
    auto picture = recorder.finishRecordingAsPicture();
    runtime.argumentNesting = measureNesting(runtime.nestings, *picture);
    return Sure{Weighing{std::move(picture), target.cost()}};
  });
  f.def("ending(document, lastPage, info)",
        [](const Document& document, Target* last, std::vector<std::string> info) {
    return ending(document, last, std::move(info))(Cancel());
  });
  f.def("endingAsync(document, lastPage, info)",
        [](const Document& document, Target* last, std::vector<std::string> info) {
    return job(ending(document, last, std::move(info)));
  });
});

}  // namespace
}  // namespace pdf
}  // namespace sd
