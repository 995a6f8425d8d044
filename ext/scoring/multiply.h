// Some rows of a matrix times a vector, all in 8 bits and none below -127. The sums are exact integers, so
// every version gives the same result. `columns` is a multiple of 64, and `count` of 4.
#pragma once
#include <stddef.h>
#include <stdint.h>

typedef void (*Multiply)(const int8_t* weights, int columns, const int8_t* values, const int* rows, int count,
                         int32_t* sums);

static void multiply_plain(const int8_t* weights, int columns, const int8_t* values, const int* rows, int count,
                           int32_t* sums) {
    for (int k = 0; k < count; k++) {
        const int8_t* row = weights + rows[k] * columns;
        int32_t total = 0;
        for (int i = 0; i < columns; i++) total += (int16_t)(row[i] * values[i]);
        sums[k] = total;
    }
}

// Each NAME_if_supported returns that version if this processor can run it, and else NULL.

#if defined(__x86_64__) && defined(__GNUC__)
#define HAS_AVX2
#define HAS_AVX512
#define FOR_AVX2 __attribute__((target("avx2")))
#include <immintrin.h>

static bool runs_avx2(void) { return __builtin_cpu_supports("avx2"); }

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

#ifdef HAS_AVX2

FOR_AVX2 static inline __m128i add_lanes(const __m256i* four) {
    __m256i sums = _mm256_hadd_epi32(_mm256_hadd_epi32(four[0], four[1]), _mm256_hadd_epi32(four[2], four[3]));
    return _mm_add_epi32(_mm256_castsi256_si128(sums), _mm256_extracti128_si256(sums, 1));
}

// The instruction takes one unsigned factor, so the weights take the values' signs.
FOR_AVX2 static inline __m256i add_products(__m256i total, const int8_t* weights, __m256i value, __m256i size) {
    __m256i pairs = _mm256_maddubs_epi16(size, _mm256_sign_epi8(_mm256_loadu_si256((const __m256i*)weights), value));
    return _mm256_add_epi32(total, _mm256_madd_epi16(pairs, _mm256_set1_epi16(1)));
}

FOR_AVX2 static void multiply_avx2(const int8_t* weights, int columns, const int8_t* values, const int* rows,
                                   int count, int32_t* sums) {
    for (int k = 0; k < count; k += 4) {
        const int8_t *a = weights + rows[k] * columns, *b = weights + rows[k + 1] * columns;
        const int8_t *c = weights + rows[k + 2] * columns, *d = weights + rows[k + 3] * columns;
        __m256i totals[4] = {};
        for (ptrdiff_t i = 0; i < columns; i += 32) {
            __m256i value = _mm256_loadu_si256((const __m256i*)(values + i)), size = _mm256_abs_epi8(value);
            totals[0] = add_products(totals[0], a + i, value, size);
            totals[1] = add_products(totals[1], b + i, value, size);
            totals[2] = add_products(totals[2], c + i, value, size);
            totals[3] = add_products(totals[3], d + i, value, size);
        }
        _mm_storeu_si128((__m128i*)(sums + k), add_lanes(totals));
    }
}

static Multiply avx2_if_supported(void) { return runs_avx2() ? multiply_avx2 : NULL; }
#else
static Multiply avx2_if_supported(void) { return NULL; }
#endif

#ifdef HAS_AVX512
// Here 128 is added to each weight to make it unsigned, and what that adds to a sum is taken off again.
__attribute__((target("avx512bw,avx512vnni"))) static void multiply_avx512(const int8_t* weights, int columns,
                                                                           const int8_t* values, const int* rows,
                                                                           int count, int32_t* sums) {
    const __m512i shift = _mm512_set1_epi8(-128);
    __m512i added = _mm512_setzero_si512();
    for (int i = 0; i < columns; i += 64) added = _mm512_dpbusd_epi32(added, shift, _mm512_loadu_si512(values + i));
    const __m128i excess = _mm_set1_epi32(_mm512_reduce_add_epi32(added));
    for (int k = 0; k < count; k += 4) {
        __m512i totals[4] = {};
        __m256i halves[4];
        for (int i = 0; i < columns; i += 64) {
            __m512i value = _mm512_loadu_si512(values + i);
#pragma GCC unroll 4
            for (int r = 0; r < 4; r++) {
                __m512i weight = _mm512_loadu_si512(weights + rows[k + r] * columns + i);
                totals[r] = _mm512_dpbusd_epi32(totals[r], _mm512_xor_si512(weight, shift), value);
            }
        }
#pragma GCC unroll 4
        for (int r = 0; r < 4; r++)
            halves[r] = _mm256_add_epi32(_mm512_castsi512_si256(totals[r]), _mm512_extracti64x4_epi64(totals[r], 1));
        _mm_storeu_si128((__m128i*)(sums + k), _mm_sub_epi32(add_lanes(halves), excess));
    }
}

static Multiply avx512_if_supported(void) {
    return __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vnni") ? multiply_avx512 : NULL;
}
#else
static Multiply avx512_if_supported(void) { return NULL; }
#endif

#if defined(__aarch64__) || defined(_M_ARM64)
#include <arm_neon.h>

static inline int32x4_t add_products(int32x4_t total, const int8_t* weights, int8x16_t value) {
    int8x16_t weight = vld1q_s8(weights);
#ifdef __ARM_FEATURE_DOTPROD  // as on Apple silicon
    return vdotq_s32(total, weight, value);
#else  // two products fit in 16 bits
    return vpadalq_s16(total, vmlal_high_s8(vmull_s8(vget_low_s8(weight), vget_low_s8(value)), weight, value));
#endif
}

static void multiply_neon(const int8_t* weights, int columns, const int8_t* values, const int* rows, int count,
                          int32_t* sums) {
    for (int k = 0; k < count; k += 4) {
        int32x4_t a = vdupq_n_s32(0), b = a, c = a, d = a;
        for (int i = 0; i < columns; i += 16) {
            int8x16_t value = vld1q_s8(values + i);
            a = add_products(a, weights + rows[k] * columns + i, value);
            b = add_products(b, weights + rows[k + 1] * columns + i, value);
            c = add_products(c, weights + rows[k + 2] * columns + i, value);
            d = add_products(d, weights + rows[k + 3] * columns + i, value);
        }
        vst1q_s32(sums + k, vpaddq_s32(vpaddq_s32(a, b), vpaddq_s32(c, d)));
    }
}

static Multiply neon_if_supported(void) { return multiply_neon; }  // every 64-bit ARM has it
#else
static Multiply neon_if_supported(void) { return NULL; }
#endif
