// Some rows of a matrix times a vector, all in 8 bits and none below -127. The sums are exact integers, so
// every version gives the same result. `columns` is a multiple of 64, and `count` of 4.
#pragma once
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

#if defined(__x86_64__) && defined(__GNUC__)
#include <immintrin.h>

__attribute__((target("avx2"))) static inline __m128i add_lanes(const __m256i* four) {
    __m256i sums = _mm256_hadd_epi32(_mm256_hadd_epi32(four[0], four[1]), _mm256_hadd_epi32(four[2], four[3]));
    return _mm_add_epi32(_mm256_castsi256_si128(sums), _mm256_extracti128_si256(sums, 1));
}

// The instruction takes one unsigned factor, so the weights take the values' signs.
__attribute__((target("avx2"))) static void multiply_avx2(const int8_t* weights, int columns,
                                                          const int8_t* values, const int* rows, int count,
                                                          int32_t* sums) {
    const __m256i ones = _mm256_set1_epi16(1);
    for (int k = 0; k < count; k += 4) {
        __m256i totals[4] = {};
        for (int i = 0; i < columns; i += 32) {
            __m256i value = _mm256_loadu_si256((const __m256i*)(values + i)), size = _mm256_abs_epi8(value);
#pragma GCC unroll 4
            for (int r = 0; r < 4; r++) {
                __m256i weight = _mm256_loadu_si256((const __m256i*)(weights + rows[k + r] * columns + i));
                __m256i pairs = _mm256_maddubs_epi16(size, _mm256_sign_epi8(weight, value));
                totals[r] = _mm256_add_epi32(totals[r], _mm256_madd_epi16(pairs, ones));
            }
        }
        _mm_storeu_si128((__m128i*)(sums + k), add_lanes(totals));
    }
}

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

// Each returns a version if this processor can run it, and else NULL.
static Multiply avx2_if_supported(void) { return __builtin_cpu_supports("avx2") ? multiply_avx2 : NULL; }
static Multiply avx512_if_supported(void) {
    return __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vnni") ? multiply_avx512 : NULL;
}
#else
// Compilers turn the plain loop into NEON, which every 64-bit ARM has.
static Multiply avx2_if_supported(void) { return NULL; }
static Multiply avx512_if_supported(void) { return NULL; }
#endif
