// A whole matrix times a vector. Weights lie within 63 of zero and values run from 0 to 127, so that four
// products fit in 16 bits. The sums are exact integers, and every version gives the same result.
//
// `rows` is a multiple of 64, and `columns` one of 8. For each 64 rows and each 4 columns, the matrix has those
// rows' 4 weights one after another.
#pragma once
#include <stdint.h>
#include <string.h>

#include "../processor.h"

typedef void (*Dense)(const int8_t* weights, int rows, int columns, const uint8_t* values, int32_t* sums);

static inline int32_t four_values(const uint8_t* values) {
    int32_t four;
    memcpy(&four, values, sizeof(four));
    return four;
}

static void dense_plain(const int8_t* weights, int rows, int columns, const uint8_t* values, int32_t* sums) {
    memset(sums, 0, rows * sizeof(int32_t));
    for (int first = 0; first < rows; first += 64)
        for (const uint8_t* at = values; at < values + columns; at += 4) {
            const int16_t a = at[0], b = at[1], c = at[2], d = at[3];
            for (int row = first; row < first + 64; row++, weights += 4)
                sums[row] += (int16_t)(a * weights[0] + b * weights[1] + c * weights[2] + d * weights[3]);
        }
}

// Each dense_NAME returns that version if this processor can run it, and else NULL.

#ifdef __GNUC__
#define UNROLL _Pragma("GCC unroll 16")
#else
#define UNROLL
#endif

#ifdef HAS_AVX2
FOR_AVX2 static void with_maddubs(const int8_t* weights, int rows, int columns, const uint8_t* values, int32_t* sums) {
    const __m256i *from = (const __m256i*)weights, ones = _mm256_set1_epi16(1);
    for (int first = 0; first < rows; first += 64) {
        __m256i totals[8];
        UNROLL for (int k = 0; k < 8; k++) totals[k] = _mm256_setzero_si256();
        for (const uint8_t* at = values; at < values + columns; at += 8, from += 16) {
            const __m256i a = _mm256_set1_epi32(four_values(at)), b = _mm256_set1_epi32(four_values(at + 4));
            UNROLL for (int k = 0; k < 8; k++) {
                __m256i pairs = _mm256_add_epi16(_mm256_maddubs_epi16(a, _mm256_loadu_si256(from + k)),
                                                 _mm256_maddubs_epi16(b, _mm256_loadu_si256(from + 8 + k)));
                totals[k] = _mm256_add_epi32(totals[k], _mm256_madd_epi16(pairs, ones));
#ifdef __GNUC__
                __asm__("" : "+x"(totals[k]));  // or it is copied to another register at every step
#endif
            }
        }
        UNROLL for (int k = 0; k < 8; k++) _mm256_storeu_si256((__m256i*)(sums + first) + k, totals[k]);
    }
}

static Dense dense_avx2(void) { return runs_avx2() ? with_maddubs : NULL; }
#else
static Dense dense_avx2(void) { return NULL; }
#endif

#ifdef HAS_AVX512
__attribute__((target("avx512bw,avx512vnni"))) static void with_vnni(const int8_t* weights, int rows, int columns,
                                                                     const uint8_t* values, int32_t* sums) {
    for (int first = 0; first < rows; first += 64) {
        __m512i totals[8];
        UNROLL for (int k = 0; k < 8; k++) totals[k] = _mm512_setzero_si512();
        for (const uint8_t* at = values; at < values + columns; at += 8, weights += 512) {
            const __m512i a = _mm512_set1_epi32(four_values(at)), b = _mm512_set1_epi32(four_values(at + 4));
            UNROLL for (int k = 0; k < 8; k++)
                totals[k] = _mm512_dpbusd_epi32(totals[k], k < 4 ? a : b, _mm512_loadu_si512(weights + 64 * k));
        }
        UNROLL for (int k = 0; k < 4; k++)
            _mm512_storeu_si512(sums + first + 16 * k, _mm512_add_epi32(totals[k], totals[k + 4]));
    }
}

static Dense dense_avx512(void) {
    return __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vnni") ? with_vnni : NULL;
}
#else
static Dense dense_avx512(void) { return NULL; }
#endif

#if defined(__aarch64__) || defined(_M_ARM64)
#include <arm_neon.h>

static void with_neon(const int8_t* weights, int rows, int columns, const uint8_t* values, int32_t* sums) {
    for (int first = 0; first < rows; first += 64) {
        int32x4_t totals[16];
        UNROLL for (int k = 0; k < 16; k++) totals[k] = vdupq_n_s32(0);
        for (const uint8_t* at = values; at < values + columns; at += 4, weights += 256) {
            const int8x16_t value = vreinterpretq_s8_s32(vdupq_n_s32(four_values(at)));
            UNROLL for (int k = 0; k < 16; k++) {
                const int8x16_t weight = vld1q_s8(weights + 16 * k);
#ifdef __ARM_FEATURE_DOTPROD
                totals[k] = vdotq_s32(totals[k], weight, value);
#else
                const int16x8_t low = vmull_s8(vget_low_s8(weight), vget_low_s8(value));
                totals[k] = vpadalq_s16(totals[k], vpaddq_s16(low, vmull_high_s8(weight, value)));
#endif
            }
        }
        UNROLL for (int k = 0; k < 16; k++) vst1q_s32(sums + first + 4 * k, totals[k]);
    }
}

static Dense dense_neon(void) { return with_neon; }
#else
static Dense dense_neon(void) { return NULL; }
#endif
