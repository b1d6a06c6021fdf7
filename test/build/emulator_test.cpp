// Holds the emulator against this machine's processor. emulator.test.js runs it.
//
//   emulator_test compare   Steps both through random instructions; prints each operation's name.
//   emulator_test decode    Reads instructions in hex, one a line; prints those that it refuses.
//
// The processor is stepped with the trap flag, so it is also what says how long an instruction is
// and which address it touches.

#include <setjmp.h>
#include <signal.h>
#include <sys/mman.h>

#include <cmath>
#include <cstring>
#include <iostream>
#include <limits>
#include <random>
#include <sstream>
#include <string>
#include <vector>

#include "emulator/decoder.h"
#include "emulator/step.h"

namespace {

using emulator::Operation;
using emulator::Vector;

constexpr int kTrials = 1000;
constexpr size_t kPage = 4096;
constexpr greg_t kTrapFlag = 0x100, kArithmeticFlags = 0x8d5;

std::mt19937_64 draw(1);

struct State {
  std::array<greg_t, REG_RIP + 1> integers;
  std::array<Vector, 16> vectors;
  greg_t flags;
  uint32_t control;

  bool operator==(const State&) const = default;

  static State of(const mcontext_t& thread) {
    constexpr uint32_t kExceptionFlags = 0x3f;
    State state;
    std::memcpy(&state.integers, thread.gregs, sizeof state.integers);
    std::memcpy(&state.vectors, thread.fpregs->_xmm, sizeof state.vectors);
    state.flags = thread.gregs[REG_EFL] & kArithmeticFlags;
    state.control = thread.fpregs->mxcsr & ~kExceptionFlags;
    return state;
  }

  void applyTo(mcontext_t& thread) const {
    std::memcpy(thread.gregs, &integers, sizeof integers);
    std::memcpy(thread.fpregs->_xmm, &vectors, sizeof vectors);
    thread.gregs[REG_EFL] = flags | kTrapFlag;
    thread.fpregs->mxcsr = control;
  }
};

// The processor's step: SIGUSR1 enters the state, and whichever signal follows leaves it.
struct Outcome {
  State state;
  bool completed;
  uint8_t* unmapped;
} outcome;
sigjmp_buf afterStep;

void onSignal(int signal, siginfo_t* info, void* context) {
  mcontext_t& thread = static_cast<ucontext_t*>(context)->uc_mcontext;
  if (signal == SIGUSR1) return outcome.state.applyTo(thread);
  const bool unmapped = signal == SIGSEGV && info->si_code == SEGV_MAPERR;
  outcome = {State::of(thread), signal == SIGTRAP,
             unmapped ? static_cast<uint8_t*>(info->si_addr) : nullptr};
  siglongjmp(afterStep, 1);
}

void catchSignals() {
  static char memory[1 << 16];
  const stack_t stack = {memory, 0, sizeof memory};
  sigaltstack(&stack, nullptr);
  struct sigaction action = {};
  action.sa_sigaction = onSignal;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER;
  for (const int signal : {SIGUSR1, SIGTRAP, SIGSEGV, SIGBUS, SIGILL}) {
    sigaction(signal, &action, nullptr);
  }
}

Outcome onProcessor(const State& state) {
  outcome.state = state;
  if (!sigsetjmp(afterStep, 0)) raise(SIGUSR1);
  return outcome;
}

State onEmulator(const State& state) {
  _libc_fpstate vectors = {};
  mcontext_t thread = {};
  thread.fpregs = &vectors;
  state.applyTo(thread);
  emulator::step(thread);
  return State::of(thread);
}

template <class T>
Vector vectorOf(auto lane) {
  std::array<T, sizeof(Vector) / sizeof(T)> lanes;
  for (T& value : lanes) value = static_cast<T>(lane());
  return std::bit_cast<Vector>(lanes);
}

template <class T>
Vector edges() {
  using Limits = std::numeric_limits<T>;
  const T values[] = {0, 0, 1, -1, Limits::min(), Limits::max()};
  return vectorOf<T>([&] { return values[draw() % std::size(values)]; });
}

template <class T>
Vector reals() {
  using Limits = std::numeric_limits<T>;
  const T special[] = {0, Limits::denorm_min(), Limits::infinity(), 1 / Limits::epsilon() - T(0.5)};
  return vectorOf<T>([&]() -> T {
    if (draw() % 16 == 0) return Limits::quiet_NaN();
    const T size = draw() % 4 == 0 ? special[draw() % std::size(special)]
                   : draw() % 2    ? T(draw() % 20) / 4
                                   : std::ldexp(T(draw()), -int(draw() % 80));
    return draw() % 2 ? size : -size;
  });
}

Vector anyBits() { return vectorOf<uint64_t>(std::ref(draw)); }

Vector inputFor(const Operation& operation) {
  // Processors differ in which of two NaNs a sum keeps, so sums see only one kind.
  const std::string name = operation.name;
  if (name == "addsubps" || name == "haddps") return reals<float>();
  if (name == "addsubpd") return reals<double>();
  Vector (*const kinds[])() = {anyBits,        anyBits,        edges<int8_t>, edges<int16_t>,
                               edges<int32_t>, edges<int64_t>, reals<float>,  reals<double>};
  return kinds[draw() % std::size(kinds)]();
}

// Writes the operation with random bytes after it, and returns whether they name a register.
bool writeInstruction(uint8_t* at, const Operation& operation) {
  *at++ = operation.code >> 16;
  const bool wide = operation.code & emulator::kWide;
  if (wide || draw() % 4) *at++ = 0x40 | (wide ? 8 : 0) | draw() % 16;
  *at++ = 0x0f;
  if (const uint8_t map = operation.code >> 8) *at++ = map;
  *at++ = operation.code;
  for (int i = 0; i < 8; i++) at[i] = draw();
  // A displacement starts at one of these, and most operations want it aligned.
  for (const int i : {1, 2}) at[i] &= draw() % 2 ? 0xf0 : 0xff;
  // Shifts and lane numbers are mostly small.
  if (draw() % 4 == 0) at[1] %= 40;
  return at[0] >= 0xc0;
}

uint8_t* mapPages(uintptr_t address) {
  void* pages =
      mmap(reinterpret_cast<void*>(address), 3 * kPage, PROT_READ | PROT_WRITE | PROT_EXEC,
           MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED_NOREPLACE, -1, 0);
  return pages == MAP_FAILED ? nullptr : static_cast<uint8_t*>(pages);
}

enum class Verdict { Same, Different, Refused };

Verdict compareOnce(const Operation& operation, uint8_t* code) {
  const bool betweenRegisters = writeInstruction(code, operation);
  State before;
  for (greg_t& value : before.integers) {
    value = !betweenRegisters ? draw() >> 24 & ~15 : draw() % 8 ? draw() : 0;
  }
  before.integers[REG_RIP] = reinterpret_cast<greg_t>(code);
  for (Vector& value : before.vectors) value = inputFor(operation);
  before.flags = draw() & kArithmeticFlags;
  constexpr uint32_t kExceptionsMasked = 0x1f80, kRoundingAndFlushing = 0xe040;
  before.control = kExceptionsMasked | (draw() & kRoundingAndFlushing);

  const Outcome first = onProcessor(before);
  if (first.completed)
    return first.state == onEmulator(before) ? Verdict::Same : Verdict::Different;
  const auto page = reinterpret_cast<uintptr_t>(first.unmapped) / kPage;
  uint8_t* pages = page > 16 ? mapPages((page - 1) * kPage) : nullptr;
  if (!pages) return Verdict::Refused;

  using Memory = std::array<Vector, 3>;
  const Memory initial = {anyBits(), inputFor(operation), anyBits()};
  Memory& memory = *reinterpret_cast<Memory*>(first.unmapped - sizeof(Vector));
  memory = initial;
  const Outcome real = onProcessor(before);
  const Memory written = std::exchange(memory, initial);
  const bool same = real.completed && real.state == onEmulator(before) && memory == written;
  munmap(pages, 3 * kPage);
  return same ? Verdict::Same : Verdict::Different;
}

int compare() {
  catchSignals();
  // Far from all else, as are the addresses that the registers add up to.
  uint8_t* const page = mapPages(uintptr_t{1} << 45);
  for (const Operation& operation : emulator::operations()) {
    for (int same = 0, tries = 0; same < kTrials; tries++) {
      uint8_t* const code = page + draw() % 16;
      const Verdict verdict = compareOnce(operation, code);
      same += verdict == Verdict::Same;
      if (verdict != Verdict::Different && tries < 20 * kTrials) continue;
      fprintf(stderr, "%s %s:", operation.name, same ? "differs" : "never agrees");
      for (int i = 0; i < 13; i++) fprintf(stderr, " %02x", code[i]);
      return 1;
    }
    puts(operation.name);
  }
  return 0;
}

int decode() {
  for (std::string line; std::getline(std::cin, line);) {
    std::istringstream digits(line);
    std::vector<uint8_t> code;
    for (int byte; digits >> std::hex >> byte;) code.push_back(byte);
    const size_t length = code.size();
    code.resize(32);
    const auto instruction = emulator::decode(code.data());
    if (!instruction || instruction->length != length) std::cout << line << '\n';
  }
  return 0;
}

}  // namespace

int main(int count, char** arguments) {
  const std::string command = count == 2 ? arguments[1] : "";
  return command == "compare" ? compare() : command == "decode" ? decode() : 2;
}
