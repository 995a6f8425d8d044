# N-best search for the words of the automaton under an error model (Pirinen et al., section 2.1).

cdef enum:
    MAX_PARTS = 4
    SHORTEST_PART = 3
    # Bounds the time for one word; ordinary words need a few thousand visits.
    MAX_VISITS = 400000

cdef float ROUNDING = 1e-4


cdef struct Found:
    float total
    float edit
    float weight
    int length
    uint32_t points[MAX_LENGTH]


cdef struct Part:
    # The section of the automaton being read, where it began in the output, and how many came before.
    int section
    int start
    int index


cdef struct Search:
    const uint64_t* arcs
    const uint32_t* letters
    const Section* sections
    int section_count
    int allowed
    EditTable* table
    float edit_limits[MAX_LENGTH + 2]
    float best
    float bound
    float beam
    float scale
    size_t count
    int visits
    bint with_typed
    uint32_t output[MAX_LENGTH]
    vector[Found] found
    unordered_map[uint64_t, size_t] places


cdef bint is_better(const Found& a, const Found& b) noexcept nogil:
    return a.total < b.total


cdef void start_search(Search* s, int edits) noexcept nogil:
    cdef int i
    for i in range(s.section_count):
        if s.sections[i].begins and s.sections[i].root >= 0 and s.allowed >> i & 1:
            walk(s, s.sections[i].root, Part(i, 0, 0), 0, 0, edits, 0, 0)


cdef void walk(
    Search* s, uint32_t state, Part part, int at, int depth, int edits, float edit, float weight
) noexcept nogil:
    cdef EditTable* table = s.table
    cdef const uint64_t* arc
    cdef float slack
    while True:
        s.visits += 1
        slack = s.bound - edit - s.scale * weight
        if slack < 0 or s.visits > MAX_VISITS:
            return
        arc = s.arcs + state
        if label_of(arc[0]) == END:
            finish_part(s, part, at, depth, edits, edit, weight + WEIGHT_UNIT * weight_of(arc[0]))
        if edits > 0 and depth + MAX_RULE <= MAX_LENGTH:
            slack = min(slack, s.edit_limits[at] - edit)
            if slack >= table.cheapest[at]:
                try_edits(s, state, part, at, depth, edits - 1, edit, weight, slack)
        if at == table.length or depth == MAX_LENGTH:
            return
        arc = follow(arc, table.labels[at])
        if arc == NULL:
            return
        s.output[depth] = table.points[at]
        state, weight = target_of(arc[0]), weight + WEIGHT_UNIT * weight_of(arc[0])
        at, depth = at + 1, depth + 1


cdef inline bint is_dead_end(
    Search* s, uint32_t state, int at, int edits, float edit, float weight
) noexcept nogil:
    """Tell cheaply that a state can neither end a word, nor match the next letter, nor afford an edit."""
    if label_of(s.arcs[state]) == END:
        return False
    if edits > 0 and edit + s.table.cheapest[at] <= min(s.edit_limits[at], s.bound - s.scale * weight):
        return False
    return at == s.table.length or follow(s.arcs + state, s.table.labels[at]) == NULL


cdef void try_edits(
    Search* s, uint32_t state, Part part, int at, int depth, int edits, float edit, float weight, float slack
) noexcept nogil:
    cdef EditTable* table = s.table
    cdef const uint64_t* arc = s.arcs + state
    cdef const float* replace = &table.replace[at * table.width]
    cdef const float* omit = &table.omit[at * table.width]
    cdef uint64_t present = 0
    cdef uint32_t label, target
    cdef float heavier, cost, room
    cdef Rule* rule
    cdef int i, k
    while True:
        label, target = label_of(arc[0]), target_of(arc[0])
        present |= <uint64_t>1 << (label & 63)
        if label != END and min(replace[label], omit[label]) <= slack:
            heavier = weight + WEIGHT_UNIT * weight_of(arc[0])
            room = min(slack, s.bound - edit - s.scale * heavier)
            s.output[depth] = s.letters[label]
            cost = replace[label]
            if cost <= room and at < table.length and label != table.labels[at]:
                if not is_dead_end(s, target, at + 1, edits, edit + cost, heavier):
                    walk(s, target, part, at + 1, depth + 1, edits, edit + cost, heavier)
            cost = omit[label]
            if cost <= room and not is_dead_end(s, target, at, edits, edit + cost, heavier):
                walk(s, target, part, at, depth + 1, edits, edit + cost, heavier)
        if is_last(arc[0]):
            break
        arc += 1
    if at < table.length and table.extra[at] <= slack:
        walk(s, state, part, at + 1, depth, edits, edit + table.extra[at], weight)
    for k in range(table.first_rule[at], table.first_rule[at + 1]):
        rule = &table.rules[k]
        if rule.cost > slack:
            break
        if rule.length and not present >> (rule.labels[0] & 63) & 1:
            continue
        target, heavier = state, weight
        for i in range(rule.length):
            arc = follow(s.arcs + target, rule.labels[i])
            if arc == NULL:
                break
            s.output[depth + i] = s.letters[rule.labels[i]]
            target, heavier = target_of(arc[0]), heavier + WEIGHT_UNIT * weight_of(arc[0])
        else:
            walk(
                s, target, part, at + rule.typed_length, depth + rule.length, edits, edit + rule.cost, heavier
            )


cdef void finish_part(
    Search* s, Part part, int at, int depth, int edits, float edit, float weight
) noexcept nogil:
    cdef const Section* section = s.sections + part.section
    cdef int i, onward = section.continuations & s.allowed
    # Short words would make nearly any string a compound.
    cdef bint is_short = section.begins and section.ends and depth - part.start < SHORTEST_PART
    if is_short and part.index:
        return
    if section.ends and at == s.table.length:
        record(s, depth, edit, weight)
    if not onward or is_short or part.index + 1 == MAX_PARTS:
        return
    for i in range(s.section_count):
        if onward >> i & 1 and s.sections[i].root >= 0:
            walk(s, s.sections[i].root, Part(i, depth, part.index + 1), at, depth, edits, edit, weight)


cdef void record(Search* s, int length, float edit, float weight) noexcept nogil:
    cdef Found new
    cdef size_t i, place
    cdef vector[float] totals
    new.total, new.edit, new.weight, new.length = edit + s.scale * weight, edit, weight, length
    if new.total > s.bound:
        return
    if not s.with_typed and length == s.table.length and same_labels(s.output, s.table.points, length):
        return
    memcpy(new.points, s.output, length * sizeof(uint32_t))
    cdef uint64_t key = rule_key(0, s.output, length, 0)
    if s.places.count(key):
        place = s.places[key]
        if new.total >= s.found[place].total:
            return
        s.found[place] = new
    else:
        s.places[key] = s.found.size()
        s.found.push_back(new)
    s.best = min(s.best, new.total)
    s.bound = min(s.bound, s.best + s.beam)
    if s.found.size() >= s.count:
        for i in range(s.found.size()):
            totals.push_back(s.found[i].total)
        nth_element(totals.begin(), totals.begin() + (s.count - 1), totals.end())
        s.bound = min(s.bound, totals[s.count - 1])


def search(
    ErrorModel errors not None, str typed not None, int sections, int edits, float edit_limit, size_t count,
    float scale=1, float bound=NEVER, vector[float] beams=(), float first_limit=NEVER, float ramp=0,
    int deep_sections=-1, bint with_typed=False,
):
    """Return up to `count` (word, edit cost, word cost), by edit cost + scale * word cost up to `bound`.

    `sections` is a bit mask. Other settings trade exactness for speed. A word that needs k edits must
    come within beams[k - 1] of the best, and for k > 1 lie in `deep_sections`. Edits up to position p
    cost at most first_limit + p * ramp, because the automaton branches most near its root.
    """
    cdef EditTable table
    cdef Search s
    cdef size_t i
    cdef int k
    if count < 1 or scale < 0:
        raise ValueError("count must be positive and scale must not be negative")
    errors.read(typed, table)
    cdef Automaton automaton = errors.automaton
    s.arcs, s.letters = automaton.arcs, automaton.letters.data()
    s.sections, s.section_count, s.allowed = automaton.sections.data(), automaton.sections.size(), sections
    s.table, s.best, s.bound, s.beam, s.scale = &table, NEVER, bound, NEVER, scale
    s.count, s.visits, s.with_typed = count, 0, with_typed
    with nogil:
        if edits > 0:
            errors.tabulate(table)
        for k in range(table.length + 1):
            s.edit_limits[k] = min(edit_limit, first_limit + k * ramp) + ROUNDING
        if beams.empty() or edits < 1:
            start_search(&s, edits)
        # The close words are cheap to find, and they tighten the bound for the distant ones.
        for k in range(min(edits, <int>beams.size())):
            s.beam = beams[k]
            s.bound = min(s.bound, s.best + s.beam)
            start_search(&s, k + 1)
            s.allowed &= deep_sections
        stable_sort(s.found.begin(), s.found.end(), is_better)
    return [
        (as_text(s.found[i].points, s.found[i].length), s.found[i].edit, s.found[i].weight)
        for i in range(min(count, s.found.size()))
        if beams.empty() or s.found[i].total <= s.best + beams[0]
    ]
