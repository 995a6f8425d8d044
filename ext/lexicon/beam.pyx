"""Read a garbled string from left to right, keeping the cheapest readings so far.

Cost bounds the search, and not a count of edits, so its time grows only with the length of the string.
"""

from libc.stdint cimport UINT8_MAX, uint32_t, uint64_t, uint8_t
from libc.string cimport memcpy, memset

from .constants cimport LONGEST_KEY
from .containers cimport Vector

cdef enum:
    LONGEST_READING = 32  # letters
    MOST_WORDS = 3
    ROUNDS = 3  # at one position: each further one reads what the string has lost there
    SEEN_SLOTS = 512
    SPACE = END  # as a label in a reading
    SHORT_WORD = 3

# A reading's rank is its cost and the least that the next letter adds. It may be so far behind the best.
cdef float BEAM = 7.0
cdef float LOST_SPACE = 3.2
# Beside a dropped speck, the space that the speck stands for costs only this.
cdef float SPECK_AS_SPACE = 0.6
# By length: a short word of a phrase must be a very common one, as nearly any short string is some word.
cdef float[SHORT_WORD + 2] DEAREST_PARTS = [0, 3.2, 4.0, 5.2, 6.5]


cdef struct Progress:
    # A state of the automaton with its set of labels, and the costs of the way there.
    uint32_t state
    uint32_t labels
    float edit
    float weight


cdef struct Reading:
    Progress step
    float earlier_weight  # of the words before its last
    uint64_t key  # the hash of its letters
    uint8_t length
    uint8_t word_start
    uint8_t words
    uint8_t letters[LONGEST_READING]  # as labels


cdef struct Stack:
    # The readings that end at one position of the string.
    Vector[Reading] readings
    Vector[uint64_t] entries  # of those still in the running: the bits of its rank, and then its index
    float limit
    float cheapest_edit
    uint32_t awaited  # the set that holds the label of its letter, if there is one


cdef struct Seen:
    uint64_t key  # of a reading's letters and its position
    float rank


cdef struct Decoder:
    const uint64_t* arcs
    const uint32_t* onward
    const Section* section
    EditTable table
    size_t width
    int most_words
    Stack stacks[LONGEST_KEY + 1]
    Vector[Reading] open  # those that are being extended
    Vector[Reading] finished
    Seen seen[SEEN_SLOTS]


def decode_all(EditCosts costs not None, size_t section, strings, size_t width, size_t count, bint phrases):
    """Return for each (string, bound) its cheapest readings, as (words, edit cost, word cost).

    `width` readings are kept at each position. With `phrases`, a reading may have several words.
    """
    cdef Vector[Vector[uint32_t]] typed
    cdef Vector[float] bounds
    cdef Vector[Vector[Reading]] found
    cdef Vector[Decoder] decoders
    cdef Decoder* d = decoders.add()
    cdef size_t i, k
    if width < 1:
        raise ValueError("the width must be positive")
    for string, bound in strings:
        if len(string) > LONGEST_KEY:
            raise ValueError(f"a word has at most {LONGEST_KEY} letters")
        typed.resize(typed.size() + 1)
        read_points(<str?>string, typed.back())
        bounds.push_back(bound)
    found.resize(typed.size())
    if costs.automaton.root(section) >= 0:
        d.arcs, d.onward = costs.automaton.arcs, costs.automaton.onward.data()
        d.section, d.width = &costs.automaton.sections[section], width
        d.most_words = <int>MOST_WORDS if phrases else 1
        with nogil:
            for i in range(typed.size()):
                costs.read(letters_of(typed[i]), d.table)
                costs.tabulate(d.table, bounds[i])
                decode(d, bounds[i])
                found[i].copy(d.finished.data(), min(count, d.finished.size()))
    return [[_as_found(&found[i][k], costs) for k in range(found[i].size())] for i in range(found.size())]


cdef tuple _as_found(const Reading* reading, EditCosts costs):
    cdef uint32_t points[LONGEST_KEY]
    cdef int i
    for i in range(reading.length):
        points[i] = ord(" ") if reading.letters[i] == SPACE else costs.automaton.letters[reading.letters[i]]
    return as_str(points, reading.length), reading.step.edit, reading.step.weight


cdef int decode(Decoder* d, float bound) except -1 nogil:
    cdef Reading start
    cdef int at, _round
    cdef size_t i
    prepare(d, bound)
    memset(&start, 0, sizeof(start))
    start.words = 1
    push(d, 0, &start, Progress(d.section.root, d.section.labels, 0, 0), NULL, 0)
    for at in range(d.table.length + 1):
        for _round in range(ROUNDS):
            open_stack(d, at)
            # What needs no edit comes first, as it lowers the limit for all that does.
            for i in range(d.open.size()):
                read_letter(d, at, &d.open[i])
            for i in range(d.open.size()):
                if d.open[i].step.labels & bit_of(END):
                    end_word(d, at, &d.open[i], bound)
                extend_by_edits(d, at, &d.open[i])
    d.finished.sort_by(is_cheaper)
    return 0


cdef bint is_cheaper(const Reading* a, const Reading* b) noexcept nogil:
    return a.step.edit + a.step.weight < b.step.edit + b.step.weight


cdef void prepare(Decoder* d, float bound) noexcept nogil:
    cdef Stack* stack
    cdef int at, taken, length = d.table.length
    d.finished.clear()
    memset(d.seen, 0, sizeof(d.seen))
    for at in range(length + 1):
        stack = &d.stacks[at]
        stack.readings.clear()
        stack.entries.clear()
        stack.limit, stack.cheapest_edit = bound, NEVER
        stack.awaited = bit_of(d.table.labels[at]) if d.table.labels[at] != END or at == length else 0
        for taken in range(min(<int>LONGEST_RULE, length - at) + 1):
            stack.cheapest_edit = min(stack.cheapest_edit, d.table.positions[at].cheapest[taken])


cdef inline int push(
    Decoder* d, int at, const Reading* old, Progress step, const uint32_t* labels, int count
) except -1 nogil:
    """Enter the reading that the labels make of an old one, if it has a chance."""
    cdef Stack* stack = &d.stacks[at]
    cdef float rank = step.edit + step.weight + (0 if step.labels & stack.awaited else stack.cheapest_edit)
    if rank <= stack.limit and old.length + count <= LONGEST_READING:
        enter_reading(stack, rank, old, step, labels, count)
        if stack.entries.size() >= d.width + d.width // 2:
            prune(stack, d.width)
    return 0


cdef int enter_reading(
    Stack* stack, float rank, const Reading* old, Progress step, const uint32_t* labels, int count
) except -1 nogil:
    cdef uint32_t bits
    cdef int i
    for i in range(count):
        if labels[i] > UINT8_MAX:
            return 0
    memcpy(&bits, &rank, sizeof(bits))  # floats without a sign sort as their bits do
    stack.entries.push_back(<uint64_t>bits << 32 | stack.readings.size())
    stack.readings.push_back(old[0])
    stack.limit = min(stack.limit, rank + BEAM)
    cdef Reading* new = &stack.readings.back()
    new.step = step
    for i in range(count):
        new.letters[new.length] = labels[i]
        new.length, new.key = new.length + 1, mixed(new.key, labels[i])
    return 0


cdef inline float rank_of(uint64_t entry) noexcept nogil:
    cdef uint32_t bits = entry >> 32
    cdef float rank
    memcpy(&rank, &bits, sizeof(rank))
    return rank


cdef void prune(Stack* stack, size_t width) noexcept nogil:
    if stack.entries.size() >= width:
        stack.entries.select(width - 1)
        stack.entries.truncate(width)
        stack.limit = min(stack.limit, rank_of(stack.entries.back()))


cdef int open_stack(Decoder* d, int at) except -1 nogil:
    """Take the best of a stack, and of those with the same letters only the cheapest."""
    cdef Stack* stack = &d.stacks[at]
    cdef const Reading* reading
    cdef Seen* seen
    cdef uint64_t key
    prune(stack, d.width)
    stack.entries.sort()
    d.open.clear()
    for entry in stack.entries:
        reading = &stack.readings[<uint32_t>entry]
        key = mixed(reading.key, at)
        seen = &d.seen[key % SEEN_SLOTS]
        if rank_of(entry) <= stack.limit and (seen.key != key or rank_of(entry) < seen.rank):
            seen[0] = Seen(key, rank_of(entry))
            d.open.push_back(reading[0])
    stack.entries.clear()
    return 0


cdef inline Progress after_arc(const Decoder* d, Progress step, const uint64_t* arc) noexcept nogil:
    return Progress(target_of(arc[0]), d.onward[arc - d.arcs], step.edit, step.weight + cost_of(arc[0]))


cdef inline Progress edited(Progress step, float cost) noexcept nogil:
    return Progress(step.state, step.labels, step.edit + cost, step.weight)


cdef inline int read_letter(Decoder* d, int at, const Reading* old) except -1 nogil:
    cdef const uint64_t* arc = jump(d.arcs + old.step.state, old.step.labels, d.table.labels[at])
    if arc != NULL:
        push(d, at + 1, old, after_arc(d, old.step, arc), &d.table.labels[at], 1)
    return 0


cdef int end_word(Decoder* d, int at, const Reading* old, float bound) except -1 nogil:
    cdef Reading new = old[0]
    cdef int length = min(old.length - old.word_start, SHORT_WORD + 1)
    cdef uint32_t space = SPACE
    new.step.weight += cost_of(d.arcs[old.step.state])
    cdef bint is_part = new.step.weight - new.earlier_weight <= DEAREST_PARTS[length]
    if at == d.table.length:
        if new.step.edit + new.step.weight <= bound and (old.words == 1 or is_part):
            finish(d, &new)
    elif is_part and old.words < d.most_words:
        new.step.state, new.step.labels = d.section.root, d.section.labels
        new.words, new.word_start, new.earlier_weight = old.words + 1, old.length + 1, new.step.weight
        push(d, at, &new, edited(new.step, LOST_SPACE), &space, 1)
        if d.table.labels[at] == END:
            push(d, at + 1, &new, edited(new.step, d.table.positions[at].extra + SPECK_AS_SPACE), &space, 1)
    return 0


cdef int finish(Decoder* d, const Reading* reading) except -1 nogil:
    cdef size_t i
    for i in range(d.finished.size()):
        if d.finished[i].key == reading.key:
            if is_cheaper(reading, &d.finished[i]):
                d.finished[i] = reading[0]
            return 0
    d.finished.push_back(reading[0])
    return 0


cdef int extend_by_edits(Decoder* d, int at, const Reading* old) except -1 nogil:
    cdef const uint64_t* arc = d.arcs + old.step.state
    cdef const Cell* cells = &d.table.cells[at * d.table.width]
    cdef const Cell* cell
    cdef const Stack* following = &d.stacks[min(at + 1, d.table.length)]
    cdef float spent = old.step.edit + old.step.weight, room
    cdef uint32_t label
    cdef Progress step
    if spent + d.stacks[at].cheapest_edit > following.limit:
        return 0
    if at < d.table.length:
        push(d, at + 1, old, edited(old.step, d.table.positions[at].extra), NULL, 0)
    extend_by_rules(d, at, old, old.step, cells[<int>END].first_rule, following.limit - spent)
    while True:
        label = label_of(arc[0])
        cell, room = cells + label, following.limit - spent - cost_of(arc[0])
        if cell.cheapest <= room and label != END:
            step = after_arc(d, old.step, arc)
            if cell.replace <= room and at < d.table.length and label != d.table.labels[at]:
                push(d, at + 1, old, edited(step, cell.replace), &label, 1)
            if cell.omit <= room:
                push(d, at, old, edited(step, cell.omit), &label, 1)
            # A rule that is followed by a symbol awaits END.
            if (step.labels | bit_of(END)) & cell.awaited:
                extend_by_rules(d, at, old, step, cell.first_rule, room)
        if is_last(arc[0]):
            return 0
        arc += 1


cdef inline int extend_by_rules(
    Decoder* d, int at, const Reading* old, Progress first, const Rule* rule, float room
) except -1 nogil:
    """`first` comes after the first letter of their meant strings."""
    cdef const uint64_t* arc
    cdef Progress step
    cdef int i
    while rule != NULL:
        if (rule.cost <= room) & ((rule.length < 2) | (first.labels & bit_of(rule.labels[1]) != 0)):
            step = first
            for i in range(1, rule.length):
                arc = jump(d.arcs + step.state, step.labels, rule.labels[i])
                if arc == NULL:
                    break
                step = after_arc(d, step, arc)
            else:
                push(d, at + rule.typed_length, old, edited(step, rule.cost), rule.labels, rule.length)
        rule = rule.next
    return 0
