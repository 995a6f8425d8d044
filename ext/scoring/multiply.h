// Some rows of a matrix times a vector, all in 8 bits and none below -127. The sums are exact integers, so
// every version gives the same result. `columns` is a multiple of 64 up to 1024, and `count` one of 4.
#pragma once
#include <stddef.h>
#include <stdint.h>

#include "../processor.h"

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

#ifdef HAS_AVX2
#ifdef __GNUC__
#define KEEP_IN_REGISTER(vector) __asm__("" : "+x"(vector))
#else
#define KEEP_IN_REGISTER(vector)
#endif

FOR_AVX2 static inline __m128i add_lanes(const __m256i* four) {
    __m256i sums = _mm256_hadd_epi32(_mm256_hadd_epi32(four[0], four[1]), _mm256_hadd_epi32(four[2], four[3]));
    return _mm_add_epi32(_mm256_castsi256_si128(sums), _mm256_extracti128_si256(sums, 1));
}

// The instruction takes one unsigned factor: the size of a value. Where that is negative, the weight's bits are
// inverted, which gives one less than its negative. So each sum lacks the sizes of the negative values.
struct Factors {
    __m256i sizes, signs;
};

template <int ROWS>
FOR_AVX2 static inline void multiply_rows(const int8_t* weights, int columns, const Factors* factors,
                                          __m128i lacking, const int* rows, int32_t* sums) {
    const int8_t* starts[ROWS];
    __m256i totals[ROWS];
    UNROLLED for (int r = 0; r < ROWS; r++) starts[r] = weights + rows[r] * columns;
    UNROLLED for (int r = 0; r < ROWS; r++) totals[r] = _mm256_setzero_si256();
    ptrdiff_t i = 0;
    do {
        UNROLLED for (int half = 0; half < 2; half++, i += 32, factors++) {
            UNROLLED for (int r = 0; r < ROWS; r++) {
                __m256i weight = _mm256_xor_si256(factors->signs, _mm256_loadu_si256((const __m256i*)(starts[r] + i)));
                __m256i pairs = _mm256_maddubs_epi16(factors->sizes, weight);
                totals[r] = _mm256_add_epi32(totals[r], _mm256_madd_epi16(pairs, _mm256_set1_epi16(1)));
                KEEP_IN_REGISTER(totals[r]);
            }
        }
    } while (i < columns);
    UNROLLED for (int r = 0; r < ROWS; r += 4)
        _mm_storeu_si128((__m128i*)(sums + r), _mm_add_epi32(add_lanes(totals + r), lacking));
}

FOR_AVX2 static void multiply_avx2(const int8_t* weights, int columns, const int8_t* values, const int* rows,
                                   int count, int32_t* sums) {
    Factors factors[1024 / 32];
    __m256i zero = _mm256_setzero_si256(), negatives = zero;
    for (int i = 0; i < columns / 32; i++) {
        __m256i value = _mm256_loadu_si256((const __m256i*)values + i);
        factors[i] = {_mm256_abs_epi8(value), _mm256_cmpgt_epi8(zero, value)};
        __m256i sizes = _mm256_and_si256(factors[i].sizes, factors[i].signs);
        negatives = _mm256_add_epi32(negatives, _mm256_sad_epu8(sizes, zero));
    }
    const __m256i four[4] = {negatives, negatives, negatives, negatives};
    const __m128i lacking = add_lanes(four);
    int k = 0;
    for (; k + 8 <= count; k += 8) multiply_rows<8>(weights, columns, factors, lacking, rows + k, sums + k);
    if (k < count) multiply_rows<4>(weights, columns, factors, lacking, rows + k, sums + k);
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
            UNROLLED for (int r = 0; r < 4; r++) {
                __m512i weight = _mm512_loadu_si512(weights + rows[k + r] * columns + i);
                totals[r] = _mm512_dpbusd_epi32(totals[r], _mm512_xor_si512(weight, shift), value);
            }
        }
        UNROLLED for (int r = 0; r < 4; r++)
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
