// Debian builds libaom and libtiff with their assertions, and a strange file can fail one.
#pragma once

namespace sd::codec {

bool survives(void (*call)(void*), void* argument);

// Makes calls into a C library, and returns false where a failed assertion would have ended the
// process. The library's object is then fit only to be destroyed. The calls are left by a jump, so
// they may neither throw nor hold anything that has a destructor.
template <class Calls>
bool survives(Calls calls) {
  return survives([](void* argument) { (*static_cast<Calls*>(argument))(); }, &calls);
}

}  // namespace sd::codec
