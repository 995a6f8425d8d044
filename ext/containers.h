// The kernel's containers. Making an empty one allocates nothing, and none can be copied. So memory is only
// asked for in the methods that containers.pxd marks `except +`, where a failure becomes a MemoryError.
#pragma once
#include <stddef.h>
#include <stdint.h>

#include <algorithm>
#include <exception>
#include <utility>
#include <vector>

// A thread's first exception allocates the runtime's record of them, and aborts if that fails. So ask for it early.
static inline void prepare_to_throw() {
    volatile int thrown = std::uncaught_exceptions();
    (void)thrown;
}

template <typename T>
class Vector {
    mutable std::vector<T> items;  // Cython does not tell constant methods from others

  public:
    Vector() = default;
    Vector(Vector&&) noexcept = default;
    Vector& operator=(Vector&&) noexcept = default;

    size_t size() const { return items.size(); }
    bool empty() const { return items.empty(); }
    T* data() const { return items.data(); }
    T* begin() const { return items.data(); }
    T* end() const { return items.data() + items.size(); }
    T& back() const { return items.back(); }
    T& operator[](size_t at) const { return items.data()[at]; }

    void push_back(const T& item) { items.push_back(item); }
    T* add() { return &items.emplace_back(); }
    void append(const T* first, size_t count) { items.insert(items.end(), first, first + count); }
    void copy(const T* first, size_t count) { items.assign(first, first + count); }
    void assign(size_t count, const T& item) { items.assign(count, item); }
    void resize(size_t count) { items.resize(count); }
    void reserve(size_t count) { items.reserve(count); }

    void truncate(size_t most) {
        if (most < size()) items.erase(items.begin() + most, items.end());
    }
    void clear() { items.clear(); }
    void release() { items = std::vector<T>(); }
    void pop_back() { items.pop_back(); }
    void pop_front() { items.erase(items.begin()); }
    void swap(Vector& other) { items.swap(other.items); }
    void reverse() { std::reverse(begin(), end()); }

    void sort() { std::sort(begin(), end()); }
    void drop_repeats() { truncate(std::unique(begin(), end()) - begin()); }
    void select(size_t rank) { std::nth_element(begin(), begin() + rank, end()); }
    ptrdiff_t count_below(const T& item) const { return std::lower_bound(begin(), end(), item) - begin(); }
    ptrdiff_t count_up_to(const T& item) const { return std::upper_bound(begin(), end(), item) - begin(); }

    // Equal items keep their order. It does without a buffer if it cannot get one.
    void sort_by(int (*precedes)(const T*, const T*)) {
        std::stable_sort(begin(), end(), [=](const T& one, const T& other) { return precedes(&one, &other); });
    }
};

// Items that never move, so that a pointer to one holds until `clear`.
template <typename T>
class Arena {
    static constexpr size_t SMALLEST_BLOCK = 64, LARGEST_BLOCK = 4096;
    Vector<std::vector<T>> blocks;
    size_t used = 0;

  public:
    size_t size() const { return used; }

    T* add(const T& item) { return add_all(&item, 1); }

    T* add_all(const T* first, size_t count) {
        if (blocks.empty() || blocks.back().capacity() - blocks.back().size() < count)
            blocks.add()->reserve(std::max(count, std::clamp(used, SMALLEST_BLOCK, LARGEST_BLOCK)));
        std::vector<T>& block = blocks.back();
        for (size_t i = 0; i < count; i++) block.push_back(first[i]);  // they may be its own
        used += count;
        return block.data() + block.size() - count;
    }

    void clear() {
        if (blocks.empty()) return;
        blocks[0].swap(blocks.back());
        blocks.truncate(1);
        blocks[0].clear();
        used = 0;
    }
};

// A hash table in one array, so that a look-up touches one cache line. It moves its values when it grows.
// A key is any number but the largest.
template <typename Value>
class FlatMap {
    struct Slot {
        uint64_t key_plus_one;  // 0 if the slot is free
        Value value;
    };
    Vector<Slot> slots;
    size_t used = 0, mask = 0;

    Slot* slot_of(uint64_t key) const {
        size_t at = (key * 0x9E3779B97F4A7C15ULL >> 32) & mask;
        while (slots[at].key_plus_one && slots[at].key_plus_one != key + 1) at = (at + 1) & mask;
        return &slots[at];
    }

    void grow() {
        Vector<Slot> old;
        old.resize(std::max<size_t>(8, 2 * slots.size()));
        old.swap(slots);
        mask = slots.size() - 1;
        for (const Slot& slot : old)
            if (slot.key_plus_one) *slot_of(slot.key_plus_one - 1) = slot;
    }

  public:
    size_t size() const { return used; }

    Value* find(uint64_t key) const {
        if (!used) return nullptr;
        Slot* slot = slot_of(key);
        return slot->key_plus_one ? &slot->value : nullptr;
    }

    Value* put(uint64_t key, const Value& value) {
        if (3 * used >= 2 * slots.size()) grow();
        Slot* slot = slot_of(key);
        used += !slot->key_plus_one;
        *slot = Slot{key + 1, value};
        return &slot->value;
    }
};
