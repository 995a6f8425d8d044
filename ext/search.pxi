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
    const uint32_t* onward
    const uint32_t* letters
    const Section* sections
    int section_count
    int allowed
    EditTable* table
    float edit_limits[MAX_LENGTH + 1]
    uint32_t awaited[MAX_LENGTH + 1]  # the bits of the labels that lead on from a position without an edit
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
        if not leads_on(s, arc, at, edits, edit, weight):
            return


cdef inline bint leads_on(
    Search* s, const uint64_t* arc, int at, int edits, float edit, float weight
) noexcept nogil:
    """Tell, without going there, whether an arc's target may end a word, match a letter or afford an edit."""
    if s.onward[arc - s.arcs] & s.awaited[at]:
        return True
    return edits > 0 and edit + s.table.cheapest[at] <= min(s.edit_limits[at], s.bound - s.scale * weight)


cdef void try_edits(
    Search* s, uint32_t state, Part part, int at, int depth, int edits, float edit, float weight, float slack
) noexcept nogil:
    cdef EditTable* table = s.table
    cdef const uint64_t* arc = s.arcs + state
    cdef const Cell* cells = &table.cells[at * table.width]
    cdef const Cell* cell
    cdef const Rule* rule
    cdef uint32_t label
    cdef float heavier, room
    cdef int k
    # After the last edit the typed letters must follow, which rules out most arcs at a glance.
    cdef uint32_t awaited = ~(<uint32_t>0) if edits else s.awaited[at] | s.awaited[min(at + 1, table.length)]
    while True:
        label = label_of(arc[0])
        cell, heavier = cells + label, weight + WEIGHT_UNIT * weight_of(arc[0])
        room = min(slack, s.bound - edit - s.scale * heavier)
        if (cell.cheapest <= room) & (s.onward[arc - s.arcs] & (awaited | cell.awaited) != 0):
            s.output[depth] = s.letters[label]
            if cell.replace <= room and at < table.length and label != table.labels[at]:
                if leads_on(s, arc, at + 1, edits, edit + cell.replace, heavier):
                    walk(s, target_of(arc[0]), part, at + 1, depth + 1, edits, edit + cell.replace, heavier)
            if cell.omit <= room and leads_on(s, arc, at, edits, edit + cell.omit, heavier):
                walk(s, target_of(arc[0]), part, at, depth + 1, edits, edit + cell.omit, heavier)
            k = cell.first_rule
            while k != NO_RULE:
                rule = &table.rules[k]
                if rule.cost <= room:
                    try_rule(s, arc, rule, part, at, depth, edits, edit + rule.cost, heavier)
                k = rule.next
        if is_last(arc[0]):
            break
        arc += 1
    if at < table.length and table.extra[at] <= slack:
        walk(s, state, part, at + 1, depth, edits, edit + table.extra[at], weight)
    k = cells[<int>END].first_rule
    while k != NO_RULE:
        rule = &table.rules[k]
        if rule.cost <= slack:
            walk(s, state, part, at + rule.typed_length, depth, edits, edit + rule.cost, weight)
        k = rule.next


cdef inline void try_rule(
    Search* s, const uint64_t* arc, const Rule* rule, Part part, int at, int depth, int edits, float edit,
    float weight,
) noexcept nogil:
    """Read the rest of a rule's meant string, whose first letter is on the arc."""
    cdef int i
    for i in range(1, rule.length):
        if not s.onward[arc - s.arcs] & bit_of(rule.labels[i]):
            return
        arc = follow(s.arcs + target_of(arc[0]), rule.labels[i])
        if arc == NULL:
            return
        s.output[depth + i] = s.letters[rule.labels[i]]
        weight += WEIGHT_UNIT * weight_of(arc[0])
    at += rule.typed_length
    if leads_on(s, arc, at, edits, edit, weight):
        walk(s, target_of(arc[0]), part, at, depth + rule.length, edits, edit, weight)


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
    cdef bint has_parts = False
    if count < 1 or scale < 0:
        raise ValueError("count must be positive and scale must not be negative")
    errors.read(typed, table)
    cdef Automaton automaton = errors.automaton
    s.arcs, s.onward, s.letters = automaton.arcs, automaton.onward.data(), automaton.letters.data()
    s.sections, s.section_count, s.allowed = automaton.sections.data(), automaton.sections.size(), sections
    s.table, s.best, s.bound, s.beam, s.scale = &table, NEVER, bound, NEVER, scale
    s.count, s.visits, s.with_typed = count, 0, with_typed
    with nogil:
        if edits > 0:
            errors.tabulate(table, min(edit_limit, bound) + ROUNDING)
        for k in range(s.section_count):
            if sections >> k & 1 and s.sections[k].continuations & sections:
                has_parts = True
        for k in range(table.length + 1):
            s.edit_limits[k] = min(edit_limit, first_limit + k * ramp) + ROUNDING
            s.awaited[k] = bit_of(label_at(table, k)) | has_parts * bit_of(END)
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
