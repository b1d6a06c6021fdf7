// The functions that all classes share: disposing, cancelling and counting.
#include "support/binding.h"
#include "support/job.h"

namespace sd {
namespace {

const Group lifetime("lifetime", [](Functions& f) {
  f.def("dispose(object)", [](Runtime& runtime, Cell& cell) { runtime.heap().dispose(cell); });
  f.def("isDisposed(object)", [](Cell& cell) { return cell.disposed; });
  f.def("freeBuffer(bytes)", [](const Bytes& bytes) { bytes.detach(); });
  f.def("cancelJob(id)", [](Runtime& runtime, uint64_t id) { cancelTask(runtime, id); });
  f.def("usage()", [](Runtime& runtime) {
    return std::tuple{runtime.heap().cellCount(), runtime.heap().cost()};
  });
});

}  // namespace
}  // namespace sd
