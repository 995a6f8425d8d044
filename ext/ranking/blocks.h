// The inner loops of binned_trees.pyx, for vector registers of so many bytes.
#pragma once
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "../processor.h"

constexpr int BLOCK = 64;  // rows

struct Split {
    uint32_t first_bin;  // of its feature, among those of a block
    int8_t bin;          // the last that goes left; bins count from INT8_MIN, as processors compare signed bytes
    uint8_t first_leaf, left_leaves;
};

// A comparison of vectors gives -1 where it holds. Other compilers get a vector of one number.
#ifdef __GNUC__
#define VECTOR(Number, name) typedef Number name __attribute__((vector_size(BYTES)))
#define LANES_OF(Number) int(BYTES / sizeof(Number))
#define WHERE(comparison) (comparison)
#else
#define VECTOR(Number, name) typedef Number name
#define LANES_OF(Number) 1
#define WHERE(comparison) -(comparison)
#endif

template <int BYTES>
static void find_bins_in(const float* values, const float* thresholds, size_t count, int8_t* bins) {
    VECTOR(float, Floats);
    VECTOR(int32_t, Counts);
    constexpr int PARTS = BLOCK / LANES_OF(float);
    Floats own[PARTS];
    Counts counts[PARTS] = {};
    int32_t exceeded[BLOCK];
    memcpy(own, values, BLOCK * sizeof(float));
    for (size_t k = 0; k < count; k++) {
        UNROLLED for (int part = 0; part < PARTS; part++) counts[part] -= WHERE(own[part] > thresholds[k]);
    }
    memcpy(exceeded, counts, sizeof(exceeded));
    for (int i = 0; i < BLOCK; i++) bins[i] = int8_t(exceeded[i] + INT8_MIN);
}

template <int BYTES>
static void add_tree_in(const Split* split, size_t count, const double* leaves, const int8_t* bins, double* totals) {
    VECTOR(int8_t, Bins);
    VECTOR(uint8_t, Leaves);
    constexpr int PARTS = BLOCK / LANES_OF(int8_t);
    Leaves reached[PARTS] = {};
    for (const Split* end = split + count; split != end; split++) {
        UNROLLED for (int part = 0; part < PARTS; part++) {
            Bins own;
            memcpy(&own, bins + split->first_bin + part * LANES_OF(int8_t), LANES_OF(int8_t));
            const Leaves moved = Leaves(WHERE(own > split->bin)) & Leaves(WHERE(reached[part] == split->first_leaf));
            reached[part] += moved & split->left_leaves;
        }
    }
    Leaves copy[PARTS];
    UNROLLED for (int part = 0; part < PARTS; part++) copy[part] = reached[part];
    const volatile uint8_t* each = (const uint8_t*)copy;  // to gather the leaves in vectors is slower
    for (int first = 0; first < BLOCK; first += 8) {
        UNROLLED for (int i = 0; i < 8; i++) totals[first + i] += leaves[each[first + i]];
    }
}

#define find_bins(...) RUN_EITHER(find_bins_in<32>, find_bins_in<16>, __VA_ARGS__)
#define add_tree(...) RUN_EITHER(add_tree_in<32>, add_tree_in<16>, __VA_ARGS__)
