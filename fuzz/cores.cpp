// The kernel's files about control groups, as any three texts.
#include "support/cores.h"

#include <sys/stat.h>
#include <unistd.h>

#include <string_view>

#include "fuzz.h"

namespace {

constexpr const char* kFolders[] = {"", "/proc", "/proc/self", "/a"};
constexpr const char* kFiles[] = {"/proc/self/cgroup", "/proc/self/mountinfo", "/a/cpu.max"};
// So that short inputs get as far as the quota.
constexpr const char* kStarts[] = {"0::/", "1 1 0:1 / /a rw - cgroup2 ", ""};

struct Root {
  const std::string path = "/tmp/skia-direct-fuzz-" + std::to_string(getpid());

  Root() {
    for (const char* folder : kFolders) mkdir((path + folder).c_str(), 0700);
  }
  ~Root() {
    for (const char* file : kFiles) unlink((path + file).c_str());
    for (size_t i = std::size(kFolders); i-- > 0;) rmdir((path + kFolders[i]).c_str());
  }
};

}  // namespace

void fuzz(sd::codec::ByteSpan bytes) {
  static const Root root;
  std::string_view rest = sd::codec::asText(bytes);
  for (size_t i = 0; i < std::size(kFiles); ++i) {
    const std::string text = kStarts[i] + std::string(rest.substr(0, rest.find('|')));
    rest.remove_prefix(std::min(rest.size(), rest.substr(0, rest.find('|')).size() + 1));
    FILE* file = std::fopen((root.path + kFiles[i]).c_str(), "w");
    require(file && std::fwrite(text.data(), 1, text.size(), file) == text.size(), "it is written");
    std::fclose(file);
  }
  const size_t cores = sd::coresWithinQuotas(64, root.path);
  require(cores >= 1 && cores <= 64, "a quota leaves a core, and adds none");
}
