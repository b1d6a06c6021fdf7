// EMBED(name, path) puts a file into the binary, as the bytes from `name` up to `name##End`.
#pragma once

#if defined(__APPLE__)
#define EMBED_SECTION ".const"
#elif defined(_WIN32)
#define EMBED_SECTION ".section .rdata,\"dr\""
#else
#define EMBED_SECTION ".section .rodata"
#endif

#define EMBED(name, path)                                                \
  asm(EMBED_SECTION "\n.balign 16\nembedded_" #name ":\n.incbin \"" path \
                    "\"\n"                                               \
                    "embedded_" #name "End:\n.text");                    \
  extern "C" const unsigned char name[] asm("embedded_" #name);          \
  extern "C" const unsigned char name##End[] asm("embedded_" #name "End")
