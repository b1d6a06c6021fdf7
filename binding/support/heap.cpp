#include "support/heap.h"

#include <algorithm>
#include <chrono>

namespace sd {
namespace {

constexpr size_t kReportStep = 256 << 10;
constexpr size_t kSweepStep = 4 << 20;

// Differs for each load. It has 47 bits, since V8's sandbox keeps no more of an external.
uintptr_t keyFor(const void* heap) {
  const uint64_t now = std::chrono::steady_clock::now().time_since_epoch().count();
  const uint64_t mixed = (reinterpret_cast<uintptr_t>(heap) + now) * 0x9e37'79b9'7f4a'7c15;
  return mixed >> 18 | uint64_t{1} << 46;
}

bool isCollected(napi_env env, napi_ref weak) noexcept {
  if (!weak) return true;
  // Without a scope of its own, looking at a handle would keep it alive.
  napi_handle_scope scope = nullptr;
  if (napi_open_handle_scope(env, &scope) != napi_ok) return false;
  napi_value handle = nullptr;
  const napi_status status = napi_get_reference_value(env, weak, &handle);
  napi_close_handle_scope(env, scope);
  return status == napi_ok && !handle;
}

}  // namespace

Heap::Heap(Runtime& runtime) : runtime_(runtime), key_(keyFor(this)) {}

Heap::~Heap() {
  for (size_t slot = slots_.size(); slot-- > 0;) {
    if (slots_[slot]) remove(*slots_[slot]);
  }
}

napi_value Heap::adopt(std::unique_ptr<Cell> cell, size_t cost) {
  if (freeSlots_.empty()) {
    // With room for every slot, freeing one never allocates.
    if (freeSlots_.capacity() <= slots_.size()) freeSlots_.reserve(2 * slots_.size() + 64);
    slots_.push_back(nullptr);
    freeSlots_.push_back(slots_.size() - 1);
  }
  cell->slot_ = freeSlots_.back();
  freeSlots_.pop_back();
  slots_[cell->slot_] = cell.get();
  Cell& added = *cell.release();
  void* token = reinterpret_cast<void*>(added.slot_ ^ key_);
  napi_value handle = runtime_.get(napi_create_external, token, nullptr, nullptr);
  // Deno runs a finalizer that was waiting for its turn even after a sweep has deleted its
  // reference. So a finalizer is told only the slot, which by then may be free or another cell's.
  auto finalize = [](napi_env, void* slot, void* self) {
    Heap& heap = *static_cast<Heap*>(self);
    Cell* dead = heap.slots_[reinterpret_cast<uintptr_t>(slot)];
    if (!dead || !isCollected(heap.runtime_.env(), dead->weak_)) return;
    heap.remove(*dead);
    heap.report();
  };
  runtime_.check(napi_add_finalizer(runtime_.env(), handle, reinterpret_cast<void*>(added.slot_),
                                    finalize, this, &added.weak_));
  setCost(added, cost);
  // Only after reporting the cost, which may start the collector: Deno has no scopes within a call,
  // so there the handles that a sweep looks at stay alive until the call ends.
  // The step grows with the heap, which keeps the sweeps' total time linear.
  if (addedSinceSweep_ >= std::max(kSweepStep, cellCount() * kCellCost / 2)) sweep();
  return handle;
}

void Heap::changeCost(Cell& cell, size_t cost) noexcept {
  if (cost > cell.cost_) addedSinceSweep_ += cost - cell.cost_;
  cost_ = cost_ - cell.cost_ + cost;
  cell.cost_ = cost;
  report();
}

void Heap::dispose(Cell& cell) noexcept {
  cell.disposed = true;
  if (cell.readers + cell.writers > 0) return;
  cell.destroyContent();
  setCost(cell, 0);
}

void Heap::report() noexcept {
  const auto change = static_cast<int64_t>(cost_) - static_cast<int64_t>(reportedCost_);
  if (static_cast<size_t>(std::abs(change)) < kReportStep) return;
  reportedCost_ = cost_;
  int64_t total = 0;
  napi_adjust_external_memory(runtime_.env(), change, &total);
}

// Finalizers run only between turns of the event loop, so a synchronous loop would grow without
// bound. The collector clears weak references at once, though: free what it has let go of.
void Heap::sweep() {
  addedSinceSweep_ = 0;
  for (size_t slot = slots_.size(); slot-- > 0;) {
    if (slots_[slot] && isCollected(runtime_.env(), slots_[slot]->weak_)) remove(*slots_[slot]);
  }
}

void Heap::remove(Cell& cell) noexcept {
  if (cell.weak_) napi_delete_reference(runtime_.env(), cell.weak_);
  slots_[cell.slot_] = nullptr;
  freeSlots_.push_back(cell.slot_);
  cost_ -= cell.cost_;
  delete &cell;
}

}  // namespace sd
