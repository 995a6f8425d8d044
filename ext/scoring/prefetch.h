// Ask for memory that will be read soon. It is only a hint, so any address will do.
#pragma once

#if defined(__GNUC__)
static inline void prefetch(const void* address) { __builtin_prefetch(address); }
#else
static inline void prefetch(const void*) {}
#endif
