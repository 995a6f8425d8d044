// Compare each version of the networks' multiplications that this processor can run with the plain one.
// The versions named as arguments must be among them. Check the trees' vector loops too.
#include <cstdio>
#include <map>
#include <random>
#include <string>
#include <vector>

#include "../../ext/ranking/blocks.h"
#include "../../ext/scoring/multiply.h"
#include "../../ext/tagging/dense.h"

static bool agrees(Multiply multiply) {
    std::mt19937 random(1);
    for (int trial = 0; trial < 300; trial++) {
        const int columns = 64 * (1 + trial % 16), height = 40, count = 4 * (1 + trial % 7);
        auto number = [&] {  // two trials in three have only the largest values, which would show an overflow
            return int8_t(trial % 3 == 0 ? int(random() % 255) - 127 : trial % 3 == 1 || random() % 8 ? -127 : 127);
        };
        std::vector<int8_t> weights(height * columns), values(columns);
        std::vector<int> rows(count);
        std::vector<int32_t> sums(count), expected(count);
        for (int8_t& weight : weights) weight = number();
        for (int8_t& value : values) value = number();
        for (int& row : rows) row = random() % height;
        multiply_plain(weights.data(), columns, values.data(), rows.data(), count, expected.data());
        multiply(weights.data(), columns, values.data(), rows.data(), count, sums.data());
        if (sums != expected) return false;
    }
    return true;
}

static bool agrees(Dense dense) {
    std::mt19937 random(1);
    for (int trial = 0; trial < 60; trial++) {
        const int rows = 64 * (1 + trial % 4), columns = 8 * (1 + trial);
        std::vector<int8_t> weights(rows * columns);
        std::vector<uint8_t> values(columns);
        std::vector<int32_t> sums(rows), expected(rows);
        for (int8_t& weight : weights) weight = trial % 3 == 0 ? int(random() % 127) - 63 : trial % 3 == 1 ? 63 : -63;
        for (uint8_t& value : values) value = trial % 3 == 0 ? random() % 128 : 127;
        dense_plain(weights.data(), rows, columns, values.data(), expected.data());
        dense(weights.data(), rows, columns, values.data(), sums.data());
        if (sums != expected) return false;
    }
    return true;
}

// The tree gives 1 to a value up to 10, then 2 up to 20, and else 3.
static bool trees_agree() {
    const float thresholds[] = {10, 20};
    const Split splits[] = {{0, INT8_MIN + 1, 0, 2}, {0, INT8_MIN, 0, 1}};
    const double leaves[] = {1, 2, 3};
    float values[BLOCK];
    int8_t bins[BLOCK];
    double totals[BLOCK] = {};
    for (int i = 0; i < BLOCK; i++) values[i] = i % 31;
    find_bins(values, thresholds, 2, bins);
    add_tree(splits, 2, leaves, bins, totals);
    find_bins_in<16>(values, thresholds, 2, bins);
    add_tree_in<16>(splits, 2, leaves, bins, totals);
    for (int i = 0; i < BLOCK; i++)
        if (totals[i] != 2 * (1 + (values[i] > 10) + (values[i] > 20))) return false;
    return true;
}

int main(int count, char** required) {
    if (!trees_agree()) return std::printf("trees: WRONG sums\n"), 1;
    for (Dense dense : {dense_neon(), dense_avx2(), dense_avx512()})
        if (dense && !agrees(dense)) return std::printf("tagger: WRONG sums\n"), 1;
    std::map<std::string, Multiply> versions = {
        {"neon", neon_if_supported()}, {"avx2", avx2_if_supported()}, {"avx512", avx512_if_supported()}};
    for (int i = 1; i < count; i++)
        if (!versions[required[i]]) return std::printf("%s: missing\n", required[i]), 1;
    for (const auto& [name, multiply] : versions) {
        if (!multiply) continue;
        if (!agrees(multiply)) return std::printf("%s: WRONG sums\n", name.c_str()), 1;
        std::printf("%s: the same sums\n", name.c_str());
    }
}
