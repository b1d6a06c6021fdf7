#include "core/picture_path_effects.h"

#include <array>
#include <string>

#include "effects/limited_path_effect.h"

namespace sd {
namespace {

constexpr std::array kTypes = {"SkPath1DPathEffect", "SkDiscretePathEffect", "SkLine2DPathEffect",
                               "SkPath2DPathEffect"};
constexpr size_t kStamp = 0;
// Skia's table of readers has to stay sorted, and these come after all of its own names.
constexpr std::array kOurNames = {"~0", "~1", "~2", "~3"};

thread_local Runtime* readingFor = nullptr;

SkFlattenable::Factory skiasReader(size_t type) {
  const auto reader = SkFlattenable::NameToFactory(kTypes[type]);
  return reader ? reader
                : SkFlattenable::NameToFactory((std::string(kTypes[type]) + "Impl").c_str());
}

template <size_t kType>
sk_sp<SkFlattenable> read(SkReadBuffer& buffer) try {
  const auto effect = skiasReader(kType)(buffer);
  if (!effect) return nullptr;
  const auto data = effect->serialize();
  // The sign of the phase, which is the last field but one.
  if (kType == kStamp)
    static_cast<uint32_t*>(data->writable_data())[data->size() / 4 - 2] ^= 1u << 31;
  return deserializeLimited(*readingFor, *data);
} catch (...) {
  return nullptr;  // Skia is the caller.
}

auto registerOurReaders() {
  constexpr std::array kReaders = {&read<0>, &read<1>, &read<2>, &read<3>};
  std::array<SkFlattenable::Factory, kTypes.size()> replaced;
  for (size_t type = 0; type < kTypes.size(); ++type) {
    replaced[type] = skiasReader(type);
    SkFlattenable::Register(kOurNames[type], kReaders[type]);
  }
  return replaced;
}

}  // namespace

void redirectPathEffectReader(Runtime& runtime, std::span<char> bytes) {
  constexpr size_t kLongestName = 32;
  const std::string_view name(bytes.data(), bytes.size());
  if (name.size() > kLongestName || !name.starts_with("Sk")) return;
  static const auto replaced = registerOurReaders();
  const auto reader = SkFlattenable::NameToFactory(std::string(name).c_str());
  for (size_t type = 0; type < kTypes.size(); ++type) {
    if (!reader || reader != replaced[type]) continue;
    readingFor = &runtime;
    std::copy_n(kOurNames[type], sizeof "~0", bytes.data());
  }
}

}  // namespace sd
