cdef inline bint holds(const vector[uint32_t]& points, uint32_t point) noexcept nogil:
    cdef size_t i
    for i in range(points.size()):
        if points[i] == point:
            return True
    return False


cdef inline size_t fill_skeleton(
    const vector[uint32_t]& word, const vector[uint32_t]& vowels, vector[uint32_t]& key
) noexcept nogil:
    """Write the skeleton of a non-empty word to `key`; return where its vowels begin."""
    cdef size_t i, first_vowel
    key.push_back(word[0])
    for i in range(1, word.size()):
        if not holds(vowels, word[i]) and not holds(key, word[i]):
            key.push_back(word[i])
    first_vowel = key.size()
    for i in range(1, word.size()):
        if not holds(key, word[i]):
            key.push_back(word[i])
    return first_vowel
