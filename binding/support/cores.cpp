#include "support/cores.h"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cstdint>
#include <cstdio>
#include <memory>
#include <optional>
#include <string_view>
#include <thread>
#include <vector>

#if defined(__linux__)
#include <sched.h>
#endif

namespace sd {
namespace {

constexpr uint64_t kUnlimited = UINT64_MAX;

std::string readFile(const std::string& path) {
  const std::unique_ptr<FILE, int (*)(FILE*)> file(std::fopen(path.c_str(), "r"), std::fclose);
  std::string text;
  char piece[4096];
  while (const size_t count = file ? std::fread(piece, 1, sizeof piece, file.get()) : 0) {
    text.append(piece, count);
  }
  return text;
}

// Removes the text up to the next separator, and returns it.
std::string_view take(std::string_view& text, char separator) {
  const std::string_view first = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(first.size() + 1, text.size()));
  return first;
}

bool listsCpu(std::string_view controllers) {
  while (!controllers.empty()) {
    if (take(controllers, ',') == "cpu") return true;
  }
  return false;
}

// Zero for anything but digits, such as the "max" and "-1" that mean no quota.
uint64_t leadingNumber(std::string_view text, int base = 10) {
  uint64_t number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number, base);
  return number;
}

// mountinfo writes a space or a backslash in a path as three octal digits.
std::string unescaped(std::string_view path) {
  std::string result(take(path, '\\'));
  while (path.size() >= 3) {
    result += static_cast<char>(leadingNumber(path.substr(0, 3), 8));
    path.remove_prefix(3);
    result += take(path, '\\');
  }
  return result;
}

enum class Version { One, Two };

struct Mount {
  Version version;
  std::string group;  // the one that is seen at `folder`
  std::string folder;
};

// A line is "id parent device group folder options [tags] - type source controllers".
std::optional<Mount> cpuMount(std::string_view line) {
  for (int skipped = 0; skipped < 3; ++skipped) take(line, ' ');
  const std::string_view group = take(line, ' ');
  const std::string_view folder = take(line, ' ');
  while (!line.empty() && take(line, ' ') != "-") continue;
  const std::string_view type = take(line, ' ');
  take(line, ' ');
  if (type != "cgroup2" && !(type == "cgroup" && listsCpu(line))) return std::nullopt;
  return Mount{type == "cgroup" ? Version::One : Version::Two, unescaped(group), unescaped(folder)};
}

// The process's group, from lines of "id:controllers:group". Version 2 lists no controllers.
std::optional<std::string_view> ownGroup(std::string_view lines, Version version) {
  while (!lines.empty()) {
    std::string_view line = take(lines, '\n');
    take(line, ':');
    const std::string_view controllers = take(line, ':');
    if (version == Version::One ? listsCpu(controllers) : controllers.empty()) return line;
  }
  return std::nullopt;
}

uint64_t quotaIn(const std::string& folder, Version version) {
  const std::string text = version == Version::Two ? readFile(folder + "cpu.max")
                                                   : readFile(folder + "cpu.cfs_quota_us") + ' ' +
                                                         readFile(folder + "cpu.cfs_period_us");
  std::string_view rest = text;
  const uint64_t quota = leadingNumber(take(rest, ' '));
  const uint64_t period = leadingNumber(rest);
  return quota > 0 && period > 0 ? (quota - 1) / period + 1 : kUnlimited;
}

// The least quota on the way from the top of a mount down to a group, if the mount shows it.
uint64_t quotaAbove(std::string_view group, const Mount& mount, const std::string& root) {
  for (std::string_view top = mount.group; !top.empty();) {
    if (take(top, '/') != take(group, '/')) return kUnlimited;
  }
  std::string folder = root + mount.folder + '/';
  uint64_t least = quotaIn(folder, mount.version);
  while (!group.empty()) {
    const std::string_view name = take(group, '/');
    // So a group outside the process's cgroup namespace is written.
    if (name == "..") return kUnlimited;
    folder.append(name) += '/';
    least = std::min(least, quotaIn(folder, mount.version));
  }
  return least;
}

size_t coresInAffinityMask() {
#if defined(__linux__)
  // One cpu_set_t is too small for a kernel that is set up for over 1,024 cores.
  std::vector<unsigned long> mask(128);
  if (sched_getaffinity(0, mask.size() * sizeof mask[0],
                        reinterpret_cast<cpu_set_t*>(mask.data())) == 0) {
    size_t count = 0;
    for (const unsigned long word : mask) count += std::popcount(word);
    return count;
  }
#endif
  return std::thread::hardware_concurrency();
}

}  // namespace

size_t coresWithinQuotas(size_t cores, const std::string& root) {
  const std::string groups = readFile(root + "/proc/self/cgroup");
  const std::string mounts = readFile(root + "/proc/self/mountinfo");
  for (std::string_view lines = mounts; !lines.empty();) {
    const auto mount = cpuMount(take(lines, '\n'));
    const auto group = mount ? ownGroup(groups, mount->version) : std::nullopt;
    if (group) cores = std::min<uint64_t>(cores, quotaAbove(*group, *mount, root));
  }
  return cores;
}

size_t usableCores() { return coresWithinQuotas(std::max<size_t>(1, coresInAffinityMask()), ""); }

}  // namespace sd
