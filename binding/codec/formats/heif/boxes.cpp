#include "codec/formats/heif/boxes.h"

#include <algorithm>

#include "codec/foreign_files.h"

namespace sd::codec::heif {
namespace {

// A profile of several megabytes is the largest thing that belongs in one.
constexpr uint64_t kLargestDescription = 64 << 20;
constexpr size_t kMostBoxes = 1 << 18;

struct BoxHead {
  std::string_view type;
  uint64_t headSize;
  uint64_t size;  // With the head.
};

// `room` is what is left of the box or the file around it.
BoxHead readHead(ByteSpan bytes, uint64_t room) {
  Fields fields(bytes);
  const uint32_t size = fields.u32();
  const std::string_view type = fields.type();
  const BoxHead head =
      size == 1 ? BoxHead{type, 16, fields.number(8)} : BoxHead{type, 8, size == 0 ? room : size};
  if (head.size < head.headSize) throw Flaw{"a box is smaller than its own head"};
  return head;
}

bool listsAv1(ByteSpan start) { return listsBrand(start, {"avif", "avis"}); }
bool listsHevc(ByteSpan start) {
  return listsBrand(start, {"heic", "heix", "heim", "heis", "hevc", "hevx"});
}
bool listsHeif(ByteSpan start) { return listsBrand(start, {"mif1", "mif2", "msf1"}); }

}  // namespace

ByteSpan Fields::take(uint64_t count) {
  if (count > rest_.size()) throw Flaw{"a box is too short for its content"};
  const ByteSpan taken = rest_.first(count);
  rest_ = rest_.subspan(count);
  return taken;
}

uint64_t Fields::number(size_t size) {
  if (size > 8) throw Flaw{"a number has more than 64 bits"};
  uint64_t value = 0;
  for (const uint8_t byte : take(size)) value = value << 8 | byte;
  return value;
}

Boxes boxesIn(ByteSpan bytes) {
  Boxes boxes;
  for (Fields fields(bytes); fields.rest().size() >= 8;) {
    if (boxes.size() == kMostBoxes) throw Flaw{"it has too many boxes"};
    const BoxHead head = readHead(fields.rest(), fields.rest().size());
    boxes.push_back({head.type, fields.take(head.size).subspan(head.headSize)});
  }
  return boxes;
}

ByteSpan find(const Boxes& boxes, std::string_view type) {
  const auto box = std::ranges::find(boxes, type, &Box::type);
  return box == boxes.end() ? ByteSpan() : box->content;
}

Outline readOutline(Input& input, Format format) {
  Outline outline;
  const bool mayMove = listsBrand(input.at(0, kSniffSize), {"avis", "msf1", "hevc", "hevx"});
  outline.prefersItems = format == Format::Heic || hasText(input.at(8, 4), 0, "avif");
  // What follows the boxes that count may be anything: phones append videos and data of their own.
  const auto hasEnough = [&] {
    if (outline.meta.empty()) return !outline.prefersItems && !outline.movie.empty();
    return outline.prefersItems || !mayMove || !outline.movie.empty();
  };
  for (uint64_t at = 0, count = 0; !hasEnough() && count < kMostBoxes; count++) {
    const uint64_t room = input.size() - at;
    if (room < 16) break;
    const BoxHead head = readHead(input.at(at, 16), room);
    if (head.size > room) break;
    if (head.type == "meta" || head.type == "moov") {
      if (head.size > kLargestDescription) {
        throw Error(Code::Limit, "The " + formatName(format) + " file's header is over 64 MiB");
      }
      const bool isMeta = head.type == "meta";
      const ByteSpan content = input.at(at + head.headSize, head.size - head.headSize);
      (isMeta ? outline.meta : outline.movie).assign(content.begin(), content.end());
      if (isMeta) outline.metaOffset = at + head.headSize;
    }
    at += head.size;
  }
  if (outline.meta.empty() && outline.movie.empty()) throw cutOff(format);
  return outline;
}

bool isAvif(ByteSpan start, uint64_t) {
  if (listsAv1(start)) return true;
  // The general brands leave the codec open.
  return listsHeif(start) && !listsHevc(start) && asText(start).find("av01") != std::string::npos;
}

bool isHeic(ByteSpan start, uint64_t fileSize) {
  return !isAvif(start, fileSize) && (listsHevc(start) || listsHeif(start));
}

}  // namespace sd::codec::heif
