// What this processor can do. The kernel is built for any, and chooses as it runs.
#pragma once
#include <stdint.h>

#if defined(__x86_64__) && defined(__GNUC__)
#define HAS_AVX2
#define HAS_AVX512
#define FOR_AVX2 __attribute__((target("avx2")))
#include <immintrin.h>

static bool runs_avx2(void) { return __builtin_cpu_init(), __builtin_cpu_supports("avx2"); }

#elif defined(_MSC_VER) && defined(_M_X64) && !defined(_M_ARM64EC)
#define HAS_AVX2
#include <immintrin.h>
#include <intrin.h>
#if defined(__clang__)
#define FOR_AVX2 __attribute__((target("avx2,xsave")))
#else
#define FOR_AVX2  // MSVC allows any intrinsic anywhere
#endif

FOR_AVX2 static bool system_saves_avx(void) { return (_xgetbv(0) & 6) == 6; }

static bool runs_avx2(void) {
    const int xsave_and_avx = 3 << 27, avx2 = 1 << 5;
    int registers[4];
    __cpuid(registers, 0);
    if (registers[0] < 7) return false;
    __cpuid(registers, 1);
    if ((registers[2] & xsave_and_avx) != xsave_and_avx || !system_saves_avx()) return false;
    __cpuidex(registers, 7, 0);
    return (registers[1] & avx2) != 0;
}
#endif

// RUN_WIDE calls a function that is compiled a second time, with its loops in AVX2's registers. Nothing is
// fused or reordered, so both give the same result.
#if defined(__x86_64__) && defined(__GNUC__)
static const bool IS_WIDE = runs_avx2();

template <auto function, typename... Arguments>
__attribute__((target("avx2"), flatten)) static void with_avx2(Arguments... arguments) {
    function(arguments...);
}
#define RUN_EITHER(wide, narrow, ...) (IS_WIDE ? with_avx2<wide>(__VA_ARGS__) : narrow(__VA_ARGS__))
#else
#define RUN_EITHER(wide, narrow, ...) narrow(__VA_ARGS__)
#endif
#define RUN_WIDE(function, ...) RUN_EITHER(function, function, __VA_ARGS__)

#ifdef __GNUC__
#define UNROLLED _Pragma("GCC unroll 8")
#else
#define UNROLLED
#endif

static inline uint32_t count_bits(uint32_t bits) {
#if defined(__x86_64__) && defined(__GNUC__)
    if (__builtin_expect(IS_WIDE, 1)) {  // whatever has AVX2 has this instruction
        __asm__ __volatile__("popcnt %0, %0" : "+r"(bits) : : "cc");
        return bits;
    }
#endif
    bits -= bits >> 1 & 0x55555555U;
    bits = (bits & 0x33333333U) + (bits >> 2 & 0x33333333U);
    return ((bits + (bits >> 4)) & 0x0F0F0F0FU) * 0x01010101U >> 24;
}

// Ask for memory that will be read soon. It is only a hint, so any address will do.
#if defined(__GNUC__)
static inline void prefetch(const void* address) { __builtin_prefetch(address); }
#else
static inline void prefetch(const void*) {}
#endif
