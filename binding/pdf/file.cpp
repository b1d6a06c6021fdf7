#include "pdf/file.h"

#include <libdeflate.h>

#include "codec/formats/png_writer.h"
#include "support/error.h"

namespace sd::pdf {
namespace {

// The table of places has ten digits for each.
constexpr uint64_t kMaxFileBytes = 9'999'999'999;
// The filter's name and zlib's framing take about this much.
constexpr size_t kLeastWorthPacking = 64;

}  // namespace

Digest& Digest::add(std::string_view bytes) {
  hash_ = hash_ * 0x9e3779b97f4a7c15 + std::hash<std::string_view>()(bytes);
  if (!bytes.empty()) checksum_ = libdeflate_crc32(checksum_, bytes.data(), bytes.size());
  return *this;
}

// The second line tells programs that the file is not text.
File::File(int compressionLevel)
    : compressionLevel_(compressionLevel), pending_("%PDF-1.5\n%\xe2\xe3\xcf\xd3\n") {}

Ref File::reserve() {
  places_.push_back(0);
  return Ref(places_.size() - 1);
}

void File::begin(Ref object) {
  const uint64_t place = taken_ + pending_.size();
  if (place > kMaxFileBytes) throw Error(Code::Limit, "A PDF must be smaller than 10 GB");
  places_[object] = place;
  pending_.append(std::to_string(object)).append(" 0 obj\n");
}

void File::put(Ref object, std::string_view body) {
  begin(object);
  pending_.append(body).append("\nendobj\n");
}

Ref File::add(std::string_view body) {
  Ref& object = known_[Digest().add(body)];
  if (!object) put(object = reserve(), body);
  return object;
}

Ref File::addStream(std::string_view entries, std::string_view content) {
  Ref& object = known_[Digest().add(entries).add(content)];
  if (object) return object;
  if (compressionLevel_ == 0 || content.size() < kLeastWorthPacking)
    return object = addEncoded(entries, content);
  const auto packed = codec::packZlib(
      {reinterpret_cast<const uint8_t*>(content.data()), content.size()}, compressionLevel_);
  return object = addEncoded(std::string(entries) + "/Filter/FlateDecode", codec::asText(packed));
}

Ref File::addEncoded(std::string_view entries, std::string_view content) {
  const Ref object = reserve();
  begin(object);
  pending_.append("<<").append(entries).append("/Length ").append(std::to_string(content.size()));
  pending_.append(">>\nstream\n").append(content).append("\nendstream\nendobj\n");
  return object;
}

void File::finish(Ref catalog, Ref info) {
  // Such as the target of a link to a page that never came.
  for (size_t object = 1; object < places_.size(); ++object) {
    if (!places_[object]) put(Ref(object), "null");
  }
  const std::string start = std::to_string(taken_ + pending_.size());
  const std::string count = std::to_string(places_.size());
  pending_ += "xref\n0 " + count + "\n0000000000 65535 f \n";
  for (size_t object = 1; object < places_.size(); ++object) {
    const std::string digits = std::to_string(places_[object]);
    pending_.append(10 - digits.size(), '0').append(digits).append(" 00000 n \n");
  }
  pending_ += "trailer\n<</Size " + count + "/Root " + reference(catalog) + "/Info " +
              reference(info) + ">>\nstartxref\n" + start + "\n%%EOF\n";
}

std::string File::take() {
  taken_ += pending_.size();
  return std::exchange(pending_, {});
}

}  // namespace sd::pdf
