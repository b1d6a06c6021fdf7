#include "pdf/document.h"

#include <charconv>

#include "pdf/page.h"
#include "support/guard.h"

namespace sd::pdf {
namespace {

// A link's address has to be in ASCII.
std::string percentEncoded(std::string_view url) {
  std::string encoded;
  for (const char& byte : url)
    encoded += byte > ' ' && byte <= '~' ? std::string{byte} : "%" + hexOf({&byte, 1});
  return encoded;
}

std::string viewOf(Ref page, SkPoint corner) {
  return (Words() << "[" << reference(page) << "/XYZ" << corner << "null]").take();
}

}  // namespace

Document::Document(vector::Density density, int compressionLevel)
    : resources_{File(compressionLevel), density}, pageTree_(resources_.file.reserve()) {}

// Gives the reference to a link, or nothing for any other annotation. The keys are those of
// src/canvas/annotations.ts.
std::string Document::annotate(const vector::Annotation& annotation, const Page& page) {
  const auto& [area, key, value] = annotation;
  if (!area.isFinite()) return "";
  std::string target;
  if (key == "SkAnnotationKey_Define_Named_Dest") {
    destinations_.try_emplace(textBytes(value),
                              viewOf(page.object, page.toPage.mapPoint({area.x(), area.y()})));
  } else if (key == "SkAnnotationKey_URL") {
    target = "/A<</S/URI/URI" + byteString(percentEncoded(value)) + ">>";
  } else if (key == "SkAnnotationKey_Link_Named_Dest") {
    target = "/Dest" + textString(value);
  } else if (key == "LinkToPage") {
    int numbers[3] = {};
    const char *at = value.data(), *end = at + value.size();
    for (int& number : numbers) at = std::min(end, std::from_chars(at, end, number).ptr + 1);
    jumps_.push_back(
        {resources_.file.reserve(), size_t(numbers[0]) - 1, SkPoint::Make(numbers[1], numbers[2])});
    target = "/Dest " + reference(jumps_.back().object);
  }
  if (target.empty()) return "";
  // An annotation belongs to one page, so equal ones are not shared. The flag has it printed.
  const Ref link = resources_.file.reserve();
  Words body;
  body << "<</Type/Annot/Subtype/Link/F 4/Border[0 0 0]/Rect" << page.toPage.mapRect(area);
  resources_.file.put(link, (body << target << ">>").take());
  return reference(link) + " ";
}

std::string Document::addPage(const vector::Drawing& drawing, const PageLayout& layout,
                              const Cancel& cancel) {
  File& file = resources_.file;
  const auto& [size, area] = layout;
  const SkMatrix toPage =
      SkMatrix::MakeAll(1, 0, area.x(), 0, -1, size.height() - area.y(), 0, 0, 1);
  std::string content = writeContent(resources_, drawing, toPage, cancel);
  if (Guard::current()) Guard::current()->check();
  if (area != SkRect::MakeSize(size)) {
    const SkRect clip = toPage.mapRect(SkRect::MakeWH(area.width(), area.height()));
    content = (Words() << "q" << SkPath::Rect(clip) << "W n" << content << "Q").take();
  }

  const Page page{file.reserve(), toPage};
  Words body;
  body << "<</Type/Page/Parent" << reference(pageTree_) << "/MediaBox" << SkRect::MakeSize(size);
  const std::string resources = resourcesOf(content);
  // Blending then starts from nothing, as on a canvas, and not from white paper.
  if (resources.find("/ExtGState") != resources.npos)
    body << "/Group<</S/Transparency/I true/CS/DeviceRGB>>";
  body << "/Resources" << resources << "/Contents" << reference(file.addStream("", content));
  std::string links;
  for (const auto& annotation : drawing.annotations) links += annotate(annotation, page);
  if (!links.empty()) body << "/Annots[" + links + "]";
  file.put(page.object, (body << ">>").take());
  pages_.push_back(page);
  return file.take();
}

std::string Document::finish(const std::vector<std::string>& info) {
  File& file = resources_.file;
  resources_.faces.write(file);
  for (const auto& [object, index, point] : jumps_) {
    if (index < pages_.size())
      file.put(object, viewOf(pages_[index].object, pages_[index].toPage.mapPoint(point)));
  }
  Words tree;
  tree << "<</Type/Pages/Count" << int(pages_.size()) << "/Kids[";
  for (const Page& page : pages_) tree << reference(page.object);
  file.put(pageTree_, (tree << "]>>").take());

  Words catalog;
  catalog << "<</Type/Catalog/Pages" << reference(pageTree_);
  if (!destinations_.empty()) {
    Words names;
    for (const auto& [name, view] : destinations_) names << byteString(name) << view;
    catalog << "/Names<</Dests" << reference(file.add("<</Names[" + names.take() + "]>>")) << ">>";
  }
  std::string metadata = "<<";
  for (size_t i = 0; i + 1 < info.size(); i += 2)
    metadata += "/" + info[i] + textString(info[i + 1]);
  const Ref root = file.add((catalog << ">>").take());
  file.finish(root, file.add(metadata + ">>"));
  return file.take();
}

}  // namespace sd::pdf
