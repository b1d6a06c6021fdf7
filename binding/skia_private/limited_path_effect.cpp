#include "skia_private/limited_path_effect.h"

#include "include/core/SkMilestone.h"
#include "include/core/SkPath.h"
#include "include/core/SkPathBuilder.h"
#include "skia_private/path_effect_growth.h"
#include "support/guard.h"

namespace sd {
namespace {

// The most effects in one tree of sums and compositions.
constexpr int kMaxParts = 64;

// The virtual functions of every path effect, in Skia's order. Skia declares them in a header that
// it does not ship, src/core/SkPathEffectBase.h; test/paint/path-effect.test.js drives each.
static_assert(SK_MILESTONE == 154, "Compare EffectInterface with this Skia's SkPathEffectBase");
class EffectInterface : public SkFlattenable {
 public:
  virtual bool filter(SkPathBuilder*, const SkPath&, SkStrokeRec*, const SkRect*,
                      const SkMatrix&) const = 0;
  virtual bool needsMatrix() const = 0;
  virtual bool asPoints(void*, const SkPath&, const SkStrokeRec&, const SkMatrix&,
                        const SkRect*) const = 0;
  virtual std::optional<DashInfo> asADash() const = 0;
  virtual bool computeFastBounds(SkRect*) const = 0;
};

const EffectInterface& interfaceOf(const SkFlattenable& effect) {
  return static_cast<const EffectInterface&>(effect);
}

using Words = std::span<const uint32_t>;

Words wordsOf(const SkData& data) {
  return {static_cast<const uint32_t*>(data.data()), data.size() / 4};
}

// One serialized effect: its type's name, the size of its fields, and the fields.
struct Record {
  Words nameWords;
  Words fields;

  std::string_view name() const {
    return {reinterpret_cast<const char*>(&nameWords[1]), nameWords[0]};
  }
  bool isPair() const { return name() == "SkSumPathEffect" || name() == "SkComposePathEffect"; }
};

class RecordReader {
 public:
  // Takes a record from the front of `words`.
  std::optional<Record> next(Words& words) {
    if (words.empty() || ++count_ > kMaxParts) return std::nullopt;
    // A name is spelled out once, after its length, and later referred to by number.
    const bool spelled = (words[0] & 0xff) != 0;
    const size_t header = spelled ? 2 + size_t{words[0]} / 4 : 1;
    if (words.size() <= header) return std::nullopt;
    if (spelled) names_.push_back(words.first(header));
    const size_t name = spelled ? names_.size() : words[0] >> 8;
    const size_t size = words[header];
    words = words.subspan(header + 1);
    if (name == 0 || name > names_.size() || size % 4 != 0 || size / 4 > words.size())
      return std::nullopt;
    const Record record{names_[name - 1], words.first(size / 4)};
    words = words.subspan(size / 4);
    return record;
  }

  // Whether the tree at the front of `words` is whole and small enough.
  bool skipTree(Words& words) {
    auto record = next(words);
    return record && (!record->isPair() || (skipTree(record->fields) && skipTree(record->fields)));
  }

 private:
  std::vector<Words> names_;
  int count_ = 0;
};

// Passes for the effect inside it, also when serialized, in all but how it is applied.
class Wrapper : public EffectInterface {
 public:
  explicit Wrapper(sk_sp<SkPathEffect> inner) : inner_(std::move(inner)) {}

  // Takes over a new wrapper.
  sk_sp<SkPathEffect> adopt() {
    return sk_sp(static_cast<SkPathEffect*>(static_cast<SkFlattenable*>(this)));
  }

  Factory getFactory() const override { return inner_->getFactory(); }
  const char* getTypeName() const override { return inner_->getTypeName(); }
  void flatten(SkWriteBuffer& buffer) const override { inner_->flatten(buffer); }
  Type getFlattenableType() const override { return kSkPathEffect_Type; }

  bool needsMatrix() const override { return inner_->needsCTM(); }
  bool asPoints(void*, const SkPath&, const SkStrokeRec&, const SkMatrix&,
                const SkRect*) const override {
    return false;
  }
  std::optional<DashInfo> asADash() const override { return std::nullopt; }
  bool computeFastBounds(SkRect* bounds) const override {
    return interfaceOf(*inner_).computeFastBounds(bounds);
  }

 protected:
  const sk_sp<SkPathEffect> inner_;
};

bool callIsRefused() { return Guard::current() && Guard::current()->hasRefused(); }

class Limited final : public Wrapper {
 public:
  Limited(sk_sp<SkPathEffect> inner, const Growth& growth)
      : Wrapper(std::move(inner)), growth_(growth) {}

  bool filter(SkPathBuilder* dst, const SkPath& src, SkStrokeRec* rec, const SkRect* cull,
              const SkMatrix& ctm) const override {
    if (callIsRefused()) return true;
    const auto refusal = growth_.refusal(src, *rec, dst->countPoints());
    if (!refusal) return inner_->filterPath(dst, growth_.inPieces(src), rec, cull, ctm);
    if (Guard* guard = Guard::current()) guard->refuse(Code::Limit, *refusal);
    return true;
  }

 private:
  const Growth growth_;
};

class Metered final : public Wrapper {
 public:
  Metered(sk_sp<SkPathEffect> inner, std::function<void(size_t)> count)
      : Wrapper(std::move(inner)), count_(std::move(count)) {}

  bool filter(SkPathBuilder* dst, const SkPath& src, SkStrokeRec* rec, const SkRect* cull,
              const SkMatrix& ctm) const override {
    if (callIsRefused()) return true;
    const bool applied = inner_->filterPath(dst, src, rec, cull, ctm);
    count_(dst->countPoints());
    if (callIsRefused()) dst->reset();
    return applied;
  }

 private:
  const std::function<void(size_t)> count_;
};

sk_sp<SkPathEffect> readSingle(const Record& record) {
  // Skia registers the readers of some effects under another name than the one that they write.
  std::string name(record.name());
  if (!SkFlattenable::NameToFactory(name.c_str())) name += "Impl";
  std::vector<uint32_t> words(2 + name.size() / 4);
  words[0] = static_cast<uint32_t>(name.size());
  name.copy(reinterpret_cast<char*>(&words[1]), name.size());
  words.push_back(static_cast<uint32_t>(record.fields.size_bytes()));
  words.insert(words.end(), record.fields.begin(), record.fields.end());
  // This effect writes an offset where it reads a phase, and the two have opposite signs.
  if (record.name() == "SkPath1DPathEffect" && record.fields.size() > 2)
    words.end()[-2] ^= 1u << 31;
  return SkPathEffect::Deserialize(words.data(), words.size() * 4);
}

sk_sp<SkPathEffect> readTree(RecordReader& reader, Words& words) {
  auto record = reader.next(words);
  if (!record) return nullptr;
  if (!record->isPair()) {
    // Skia would run the reader of any type that is named, and only then look at what it got.
    constexpr std::string_view kKnown[] = {"SkDashImpl",
                                           "SkCornerPathEffect",
                                           "SkDiscretePathEffect",
                                           "SkPath1DPathEffect",
                                           "SkLine2DPathEffect",
                                           "SkPath2DPathEffect",
                                           "SkTrimPE"};
    return std::ranges::count(kKnown, record->name()) ? limited(readSingle(*record)) : nullptr;
  }
  auto first = readTree(reader, record->fields);
  auto second = first ? readTree(reader, record->fields) : nullptr;
  if (!second) return nullptr;
  const auto make =
      record->name() == "SkSumPathEffect" ? SkPathEffect::MakeSum : SkPathEffect::MakeCompose;
  return limited(make(first, second));
}

}  // namespace

sk_sp<SkPathEffect> limited(sk_sp<SkPathEffect> effect) {
  // A dash has a limit of its own, and fast paths that depend on its being recognised.
  if (!effect || asADash(*effect)) return effect;
  const sk_sp<SkData> data = effect->serialize();
  if (Words tree = wordsOf(*data); !RecordReader().skipTree(tree)) {
    throw Error(Code::Limit, "A path effect has at most " + std::to_string(kMaxParts) + " parts");
  }
  Words words = wordsOf(*data);
  const Record record = *RecordReader().next(words);
  return (new Limited(std::move(effect), Growth(record.name(), record.fields)))->adopt();
}

sk_sp<SkPathEffect> metered(sk_sp<SkPathEffect> effect, std::function<void(size_t)> count) {
  return (new Metered(std::move(effect), std::move(count)))->adopt();
}

sk_sp<SkPathEffect> deserializeLimited(const SkData& data) {
  RecordReader reader;
  Words words = wordsOf(data);
  return readTree(reader, words);
}

std::optional<DashInfo> asADash(const SkPathEffect& effect) {
  return interfaceOf(effect).asADash();
}

std::optional<SkRect> computeFastBounds(const SkPathEffect& effect, SkRect bounds) {
  return when(interfaceOf(effect).computeFastBounds(&bounds), bounds);
}

}  // namespace sd
