#include "codec/formats/tiff/pages.h"

#include <tiff.h>

#include <algorithm>
#include <optional>
#include <set>
#include <string>

#include "codec/foreign_files.h"
#include "codec/format_table.h"

namespace sd::codec::tiff {
namespace {

constexpr size_t kMostDirectories = 1 << 18;
constexpr uint64_t kLinearRaw = 34892;

struct Directory {
  Page page;
  uint64_t next = 0;
  bool hasSize = false;
  bool isSecondary = false;
  bool namesCamera = false;
  bool isRaw = false;
  std::vector<uint64_t> children = {};
};

class Walker {
 public:
  explicit Walker(Input& input)
      : input_(input),
        endian_(hasText(input.at(0, 2), 0, "MM") ? Endian::Big : Endian::Little),
        word_(read(2, 2) == TIFF_VERSION_BIG ? 8 : 4),
        entriesLeft_(input.size() / 12) {}

  uint64_t first() { return read(word_, word_); }

  // Gives nothing where the file has no room for it.
  std::optional<Directory> directoryAt(uint64_t offset) {
    if (offset == 0 || offset >= input_.size()) return std::nullopt;
    const size_t countSize = word_ == 8 ? 8 : 2, entrySize = 4 + 2 * word_;
    const uint64_t count = read(offset, countSize), entries = offset + countSize;
    if (count > entriesLeft_ || entries + count * entrySize > input_.size()) return std::nullopt;
    entriesLeft_ -= count;
    Directory directory = {{offset, false}};
    for (uint64_t i = 0; i < count; i++) readEntry(entries + i * entrySize, directory);
    directory.next = read(entries + count * entrySize, word_);
    return directory;
  }

 private:
  uint64_t read(uint64_t offset, size_t size) {
    const ByteSpan bytes = input_.at(offset, size);
    if (size < 8) return number(bytes, 0, size, endian_);
    const uint64_t a = number(bytes, 0, 4, endian_), b = number(bytes, 4, 4, endian_);
    return endian_ == Endian::Big ? a << 32 | b : b << 32 | a;
  }

  // One of an entry's whole numbers.
  uint64_t valueOf(uint64_t entry, size_t index = 0) {
    const uint64_t type = read(entry + 2, 2), count = read(entry + 4, word_);
    const size_t size = type == TIFF_SHORT ? 2 : type >= TIFF_LONG8 ? 8 : 4;
    const uint64_t field = entry + 4 + word_;
    return read((count <= word_ / size ? field : read(field, word_)) + index * size, size);
  }

  void readEntry(uint64_t entry, Directory& directory) {
    switch (read(entry, 2)) {
      case TIFFTAG_SUBFILETYPE:
        directory.isSecondary = valueOf(entry) & (FILETYPE_REDUCEDIMAGE | FILETYPE_MASK);
        break;
      case TIFFTAG_IMAGEWIDTH:
        directory.hasSize = true;
        break;
      case TIFFTAG_PHOTOMETRIC:
        directory.isRaw |= valueOf(entry) == PHOTOMETRIC_CFA || valueOf(entry) == kLinearRaw;
        break;
      case TIFFTAG_MAKE:
        directory.namesCamera = true;
        break;
      case TIFFTAG_SUBIFD:
        directory.children.resize(std::min<uint64_t>(read(entry + 4, word_), 8));
        for (size_t i = 0; i < directory.children.size(); i++) {
          directory.children[i] = valueOf(entry, i);
        }
        break;
      case TIFFTAG_EXTRASAMPLES:
        directory.page.listsExtraSamples = true;
        break;
      case TIFFTAG_DNGVERSION:
        directory.isRaw = true;
        break;
    }
  }

  Input& input_;
  const Endian endian_;
  const size_t word_;
  // Honest directories do not overlap, so the file's size bounds the work.
  uint64_t entriesLeft_;
};

// Canon and Phase One put a mark of their own after the header.
bool hasRawMark(ByteSpan start) {
  return hasText(start, 8, "CR\2") || hasText(start, 8, "IIII\x43waR") ||
         hasText(start, 8, "MMMMRaw");
}

}  // namespace

std::vector<Page> findPages(Input& input) {
  if (hasRawMark(input.at(0, 16))) throw foreign(kCameraRaw);
  Walker walker(input);
  const auto first = walker.directoryAt(walker.first());
  if (!first) throw cutOff(Format::Tiff);
  for (const uint64_t offset : first->children) {
    const auto child = walker.directoryAt(offset);
    if (child && child->isRaw) throw foreign(kCameraRaw);
  }

  std::vector<Page> pages;
  std::set<uint64_t> seen;
  for (auto directory = first; directory && seen.insert(directory->page.offset).second;
       directory = walker.directoryAt(directory->next)) {
    if (directory->isRaw) throw foreign(kCameraRaw);
    if (seen.size() > kMostDirectories) {
      throw Error(Code::Limit,
                  "The TIFF file has more than " + std::to_string(kMostDirectories) + " pages");
    }
    if (directory->hasSize && !directory->isSecondary) pages.push_back(directory->page);
  }
  if (!pages.empty()) return pages;
  if (first->namesCamera && !first->children.empty()) throw foreign(kCameraRaw);
  // Some scanners put a preview first and the picture beneath it.
  for (const uint64_t offset : first->children) {
    const auto child = walker.directoryAt(offset);
    if (child && child->hasSize && !child->isSecondary) return {child->page};
  }
  return {first->page};
}

}  // namespace sd::codec::tiff
