#include "skia_private/pictures/path_effects.h"

#include <array>
#include <string>

#include "skia_private/limited_path_effect.h"

namespace sd {
namespace {

// The effects that can multiply a path's points. A dash is limited in large_shapes/dashes.cpp.
constexpr std::array kTypes = {"SkPath1DPathEffect", "SkDiscretePathEffect", "SkLine2DPathEffect",
                               "SkPath2DPathEffect", "SkSumPathEffect",      "SkComposePathEffect"};
constexpr size_t kStamp = 0;
// Skia's table of readers has to stay sorted, and these come after all of its own names.
constexpr std::array kOurNames = {"~0", "~1", "~2", "~3", "~4", "~5"};

SkFlattenable::Factory skiasReader(size_t type) {
  const auto reader = SkFlattenable::NameToFactory(kTypes[type]);
  return reader ? reader
                : SkFlattenable::NameToFactory((std::string(kTypes[type]) + "Impl").c_str());
}

template <size_t kType>
sk_sp<SkFlattenable> read(SkReadBuffer& buffer) try {
  auto effect = skiasReader(kType)(buffer);
  if (!effect) return nullptr;
  if (kType != kStamp) return limited(sk_sp(static_cast<SkPathEffect*>(effect.release())));
  const auto data = effect->serialize();
  // The sign of the phase, which is the last field but one.
  static_cast<uint32_t*>(data->writable_data())[data->size() / 4 - 2] ^= 1u << 31;
  return deserializeLimited(*data);
} catch (...) {
  return nullptr;  // Skia is the caller.
}

auto registerOurReaders() {
  constexpr std::array kReaders = {&read<0>, &read<1>, &read<2>, &read<3>, &read<4>, &read<5>};
  std::array<SkFlattenable::Factory, kTypes.size()> replaced;
  for (size_t type = 0; type < kTypes.size(); ++type) {
    replaced[type] = skiasReader(type);
    SkFlattenable::Register(kOurNames[type], kReaders[type]);
  }
  return replaced;
}

}  // namespace

void redirectPathEffectReader(std::span<char> bytes) {
  constexpr size_t kLongestName = 32;
  const std::string_view name(bytes.data(), bytes.size());
  if (name.size() > kLongestName || !name.starts_with("Sk")) return;
  static const auto replaced = registerOurReaders();
  const auto reader = SkFlattenable::NameToFactory(std::string(name).c_str());
  for (size_t type = 0; type < kTypes.size(); ++type) {
    if (!reader || reader != replaced[type]) continue;
    std::copy_n(kOurNames[type], sizeof "~0", bytes.data());
  }
}

}  // namespace sd
