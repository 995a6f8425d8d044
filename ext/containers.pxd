from libc.stdint cimport uint64_t


cdef extern from "containers.h" nogil:
    void prepare_to_throw()

    cdef cppclass Vector[T]:
        size_t size()
        bint empty()
        T* data()
        T* begin()
        T* end()
        T& back()
        T& operator[](size_t at)

        void push_back(const T& item) except +
        T* add() except +  # an item of zeros and empty containers, as are those that `resize` adds
        void append(const T* first, size_t count) except +
        void copy(const T* first, size_t count) except +
        void assign(size_t count, const T& item) except +
        void resize(size_t count) except +
        void reserve(size_t count) except +

        void truncate(size_t most)
        void clear()
        void release()
        void pop_back()
        void pop_front()
        void swap(Vector[T]& other)
        void reverse()

        void sort()
        void sort_by(bint (*precedes)(const T*, const T*) noexcept nogil)
        void select(size_t rank)  # put the smaller items before that one, in any order
        # Of sorted items:
        void drop_repeats()
        Py_ssize_t count_below(const T& item)
        Py_ssize_t count_up_to(const T& item)

    cdef cppclass Arena[T]:
        size_t size()
        T* add(const T& item) except +
        T* add_all(const T* first, size_t count) except +
        void clear()

    cdef cppclass FlatMap[Value]:
        size_t size()
        Value* find(uint64_t key)  # NULL if it is absent; the pointer holds until the next `put`
        Value* put(uint64_t key, const Value& value) except +
