// Compare each version of the cloze model's multiplication that this processor can run with the plain one.
// The versions named as arguments must be among them.
#include <cstdio>
#include <map>
#include <random>
#include <string>
#include <vector>

#include "../../ext/scoring/multiply.h"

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

int main(int count, char** required) {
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
