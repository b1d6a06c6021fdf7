// The objects of a PDF file, written as they come. Only their places are remembered.
#pragma once

#include <map>
#include <utility>
#include <vector>

#include "pdf/syntax.h"

namespace sd::pdf {

// Tells contents apart without keeping them: 96 bits, from two unrelated functions.
class Digest {
 public:
  Digest& add(std::string_view bytes);
  auto operator<=>(const Digest&) const = default;

  // The same on every platform.
  uint32_t checksum() const { return checksum_; }

 private:
  uint64_t hash_ = 0;
  uint32_t checksum_ = 0;
};

class File {
 public:
  // zlib's, 0 to 9.
  explicit File(int compressionLevel);

  int compressionLevel() const { return compressionLevel_; }

  // For an object that is referred to before it is written.
  Ref reserve();
  void put(Ref object, std::string_view body);

  // These write an equal object only once. `entries` is the inside of a stream's dictionary.
  Ref add(std::string_view body);
  Ref addStream(std::string_view entries, std::string_view content);

  // For content that is in its filter's encoding already.
  Ref addEncoded(std::string_view entries, std::string_view content);

  void finish(Ref catalog, Ref info);

  // The bytes since the last call.
  std::string take();

  size_t cost() const { return pending_.capacity() + 80 * places_.size(); }

 private:
  void begin(Ref object);

  int compressionLevel_;
  std::string pending_;
  uint64_t taken_ = 0;
  // Zero until written.
  std::vector<uint64_t> places_ = {0};
  std::map<Digest, Ref> known_;
};

}  // namespace sd::pdf
