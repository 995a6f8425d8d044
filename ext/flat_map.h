// A hash table in one array, so that a look-up touches one cache line. It only grows, and moves its values
// when it does. A key is any number but the largest.
#pragma once
#include <stdint.h>

#include <vector>

template <typename Value>
class FlatMap {
    struct Slot {
        uint64_t key_plus_one;  // 0 if the slot is free
        Value value;
    };
    std::vector<Slot> slots = std::vector<Slot>(8);
    size_t used = 0;

    Slot* slot_of(uint64_t key) {
        size_t mask = slots.size() - 1, at = (key * 0x9E3779B97F4A7C15ULL >> 32) & mask;
        while (slots[at].key_plus_one && slots[at].key_plus_one != key + 1) at = (at + 1) & mask;
        return &slots[at];
    }

  public:
    size_t size() const { return used; }

    Value* find(uint64_t key) {
        Slot* slot = slot_of(key);
        return slot->key_plus_one ? &slot->value : nullptr;
    }

    void put(uint64_t key, const Value& value) {
        if (3 * used >= 2 * slots.size()) {
            std::vector<Slot> old(2 * slots.size());
            old.swap(slots);
            for (const Slot& slot : old)
                if (slot.key_plus_one) *slot_of(slot.key_plus_one - 1) = slot;
        }
        Slot* slot = slot_of(key);
        used += !slot->key_plus_one;
        *slot = Slot{key + 1, value};
    }
};
