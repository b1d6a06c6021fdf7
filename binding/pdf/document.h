// A PDF, written a page at a time. Only the fonts, the destinations and the list of pages wait for
// the end. A copy goes on by itself from the same point.
#pragma once

#include "pdf/resources.h"
#include "vector/drawing.h"

namespace sd::pdf {

// In points.
struct PageLayout {
  SkSize size;
  // The part that is drawn on, whose corner is the drawing's origin.
  SkRect content;
};

class Document {
 public:
  Document(vector::Density density, int compressionLevel);

  // These give the next bytes of the file. If one throws, the document can go on without that page.
  std::string addPage(const vector::Drawing& drawing, const PageLayout& layout,
                      const Cancel& cancel);
  // `info` has the names and values of the metadata in turn.
  std::string finish(const std::vector<std::string>& info);

  bool hasPages() const { return !pages_.empty(); }
  size_t cost() const { return resources_.file.cost(); }

 private:
  struct Page {
    Ref object;
    SkMatrix toPage;
  };

  // A link's target, whose page may be yet to come.
  struct Jump {
    Ref object;
    size_t page;
    SkPoint point;
  };

  std::string annotate(const vector::Annotation& annotation, const Page& page);

  Resources resources_;
  Ref pageTree_;
  std::vector<Page> pages_;
  // By the bytes of their names, which is the order that the file needs.
  std::map<std::string, std::string> destinations_;
  std::vector<Jump> jumps_;
};

}  // namespace sd::pdf
