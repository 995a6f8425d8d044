"""N-best search for the words of an automaton under edit costs (Pirinen et al., section 2.1)."""

cimport cython
from libc.stdint cimport uint32_t, uint64_t
from libc.string cimport memcpy

from .constants cimport LONGEST_KEY
from .containers cimport Vector
from .structs cimport Letters

cdef enum:
    MOST_PARTS = 4
    SHORTEST_PART = 3
    # Bounds the time for one word; ordinary words need a few thousand visits.
    MOST_VISITS = 400000

cdef float ROUNDING = 1e-4


cdef struct Part:
    # The section of the automaton being read, where it began in the output, and how many came before.
    int section
    int start
    int index


cdef struct Step:
    # A state of the automaton with its set of labels, and the way there.
    uint32_t state
    uint32_t labels
    int at  # in the typed word
    int depth  # in the output
    float edit
    float weight


cdef struct Search:
    const uint64_t* arcs
    const uint32_t* onward
    const uint32_t* letters
    const Section* sections
    int section_count
    int allowed
    EditTable* table
    # For each position:
    float edit_limits[LONGEST_KEY + 1]
    float cheapest[LONGEST_KEY + 1]  # edit
    float rest[LONGEST_KEY + 1]  # the least scaled cost of a word that ends as the typed one does from here
    float last_edit[LONGEST_KEY + 1]  # the least of an edit here and such a word after it
    float any_last_edit[LONGEST_KEY + 2]  # or of an edit here or later
    uint32_t awaited[LONGEST_KEY + 1]  # the labels that lead on without an edit
    # Once no edit is left:
    uint32_t awaited_at_last[LONGEST_KEY + 1]
    float further_parts[LONGEST_KEY + 1]  # the least scaled cost of the rest as parts of its own
    Part part
    float best
    float bound
    float beam
    float scale
    size_t count
    int visits
    bint with_typed
    uint32_t output[LONGEST_KEY]
    Vector[Found]* found


@cython.final
@cython.no_gc
cdef class Query:
    """Asks for up to `count` words, by edit cost + scale * word cost up to `bound`.

    `sections` is a bit mask. Other settings trade exactness for speed. A word that needs k edits must
    come within beams[k - 1] of the best. For k > 1 it must lie in `deep_sections`, and its edits up to
    position p cost at most first_limit + p * ramp, because the automaton branches most near its root.
    """

    cdef Vector[uint32_t] typed
    cdef QueryC c

    def __cinit__(
        self, str typed not None, int sections, int edits, float edit_limit, size_t count, float scale=1,
        float bound=NEVER, beams=(), float first_limit=NEVER, float ramp=0, int deep_sections=-1,
        bint with_typed=False,
    ):
        if count < 1 or scale < 0:
            raise ValueError("count must be positive and scale must not be negative")
        if len(typed) > LONGEST_KEY:
            raise ValueError(f"a word has at most {LONGEST_KEY} letters")
        if len(beams) > MOST_BEAMS:
            raise ValueError(f"a query has at most {MOST_BEAMS} beams")
        read_points(typed, self.typed)
        self.c = plain_query(letters_of(self.typed), sections, edits, edit_limit, count)
        self.c.scale, self.c.bound, self.c.first_limit, self.c.ramp = scale, bound, first_limit, ramp
        self.c.deep_sections, self.c.with_typed = deep_sections, with_typed
        for beam in beams:
            self.c.beams[self.c.beam_count], self.c.beam_count = beam, self.c.beam_count + 1


def search_all(EditCosts costs not None, list queries not None):
    """Return the (word, edit cost, word cost) that each Query finds, the best first."""
    cdef Vector[QueryC*] asked
    cdef Vector[Found] found, results
    cdef Vector[size_t] ends
    cdef EditTable table
    cdef size_t i, k
    queries = queries[:]  # no other thread may free one
    for query in queries:
        asked.push_back(&(<Query?>query).c)
    ends.push_back(0)
    with nogil:
        for i in range(asked.size()):
            run_query(costs, asked[i][0], table, found)
            results.append(found.data(), found.size())
            ends.push_back(results.size())
    return [
        [
            (as_str(results[k].points, results[k].length), results[k].edit, results[k].weight)
            for k in range(ends[i], ends[i + 1])
        ]
        for i in range(asked.size())
    ]


def search(EditCosts costs not None, *query, **settings):
    return search_all(costs, [Query(*query, **settings)])[0]


cdef QueryC plain_query(Letters typed, int sections, int edits, float limit, size_t count) noexcept nogil:
    cdef QueryC query
    query.typed, query.sections, query.deep_sections, query.with_typed = typed, sections, -1, False
    query.edits, query.edit_limit, query.first_limit, query.ramp = edits, limit, NEVER, 0
    query.count, query.scale, query.bound, query.beam_count = count, 1, NEVER, 0
    return query


cdef int run_query(
    EditCosts costs, const QueryC& query, EditTable& table, Vector[Found]& found
) except -1 nogil:
    cdef Search s
    cdef int k, at
    cdef bint has_parts = False
    found.clear()
    costs.read(query.typed, table)
    if query.edits > 0:
        costs.tabulate(table, min(query.edit_limit, query.bound) + ROUNDING)
    s.arcs, s.onward = costs.automaton.arcs, costs.automaton.onward.data()
    s.letters, s.sections = costs.automaton.letters.data(), costs.automaton.sections.data()
    s.section_count, s.allowed = costs.automaton.sections.size(), query.sections
    s.table, s.found, s.best, s.bound, s.beam = &table, &found, NEVER, query.bound, NEVER
    s.scale, s.count, s.visits, s.with_typed = query.scale, query.count, 0, query.with_typed
    for k in range(s.section_count):
        if s.allowed >> k & 1 and s.sections[k].continuations & s.allowed:
            has_parts = True
    for k in range(table.length + 1):
        s.edit_limits[k] = query.edit_limit + ROUNDING
        s.awaited[k] = bit_of(table.labels[k]) | has_parts * bit_of(END)
        s.awaited_at_last[k], s.further_parts[k] = s.awaited[k], 0
    if has_parts and query.edits > 0:
        price_further_parts(&s)
    cdef float ending_costs[LONGEST_KEY + 1]
    cdef int indexed = -1
    if costs.endings is not None and query.edits > 0 and not has_parts:
        indexed = costs.endings.section
        costs.endings.least_costs(table.labels, table.length, ending_costs)
    if not query.beam_count or query.edits < 1:
        start_search(&s, query.edits, indexed, ending_costs)
    # The close words are cheap to find, and they tighten the bound for the distant ones.
    for k in range(min(query.edits, query.beam_count)):
        s.beam = query.beams[k]
        s.bound = min(s.bound, s.best + s.beam)
        start_search(&s, k + 1, indexed, ending_costs)
        s.allowed &= query.deep_sections
        for at in range(table.length + 1):
            s.edit_limits[at] = min(query.edit_limit, query.first_limit + at * query.ramp) + ROUNDING
    found.sort_by(is_better)
    found.truncate(query.count)
    while query.beam_count and not found.empty() and found.back().total > s.best + query.beams[0]:
        found.pop_back()
    return 0


cdef bint is_better(const Found* a, const Found* b) noexcept nogil:
    return a.total < b.total


cdef void price_further_parts(Search* s) noexcept nogil:
    """Most of a typed word's endings are no words, so the part with the last edit cannot end there."""
    cdef int at, end, i, following = 0, length = s.table.length
    cdef const uint64_t* arc
    cdef uint32_t state, labels
    cdef float cost, whole
    for i in range(s.section_count):
        following |= s.sections[i].continuations & s.allowed if s.allowed >> i & 1 else 0
    for at in range(length - 1, -1, -1):
        s.further_parts[at] = NEVER
        for i in range(s.section_count):
            if not following >> i & 1 or s.sections[i].root < 0:
                continue
            state, labels, cost = s.sections[i].root, s.sections[i].labels, 0
            for end in range(at + 1, length + 1):
                arc = jump(s.arcs + state, labels, s.table.labels[end - 1])
                if arc == NULL:
                    break
                state, labels, cost = target_of(arc[0]), s.onward[arc - s.arcs], cost + cost_of(arc[0])
                if labels & bit_of(END) and may_end_part(s, i, end - at, end):
                    whole = cost + cost_of(s.arcs[state])
                    relax(&s.further_parts[at], s.scale * whole + s.further_parts[end])
        if s.further_parts[at] >= NEVER:
            s.awaited_at_last[at] = bit_of(s.table.labels[at])


cdef inline bint may_end_part(const Search* s, int section, int letters, int at) noexcept nogil:
    """Tell whether a part that is not the first may end here."""
    if is_short_word(s.sections + section, letters):
        return False
    return s.sections[section].ends if at == s.table.length else s.sections[section].continuations & s.allowed


cdef inline bint is_short_word(const Section* section, int letters) noexcept nogil:
    """Short words would make nearly any string a compound."""
    return section.begins and section.ends and letters < SHORTEST_PART


cdef int start_search(Search* s, int edits, int indexed, const float* ending_costs) except -1 nogil:
    """`ending_costs` hold for the section `indexed`."""
    cdef int i
    for i in range(s.section_count):
        if s.sections[i].begins and s.sections[i].root >= 0 and s.allowed >> i & 1:
            set_bounds(s, edits, ending_costs if i == indexed else <const float*>NULL)
            s.part = Part(i, 0, 0)
            walk_on(s, Step(s.sections[i].root, s.sections[i].labels, 0, 0, 0, 0), edits)
    return 0


cdef void set_bounds(Search* s, int edits, const float* ending_costs) noexcept nogil:
    cdef int at, taken, length = s.table.length
    cdef float cost
    s.any_last_edit[length + 1] = NEVER
    for at in range(length, -1, -1):
        s.rest[at] = 0 if ending_costs == NULL else s.scale * ending_costs[at] - ROUNDING
        s.cheapest[at] = s.last_edit[at] = NEVER
        for taken in range(min(<int>LONGEST_RULE, length - at) + 1 if edits else 0):
            cost = s.table.positions[at].cheapest[taken]
            s.cheapest[at] = min(s.cheapest[at], cost)
            s.last_edit[at] = min(s.last_edit[at], cost + s.rest[at + taken])
        s.any_last_edit[at] = min(s.last_edit[at], s.any_last_edit[at + 1])


cdef int walk_on(Search* s, Step step, int edits) except -1 nogil:
    """Follow the typed letters from a state, trying edits on the way."""
    cdef const uint64_t* arc
    cdef float room, slack
    s.visits += 1
    while s.visits <= MOST_VISITS:
        room = s.bound - step.edit
        slack = room - s.scale * step.weight
        if slack < 0 or s.rest[step.at] > room and (not edits or s.any_last_edit[step.at] > room):
            return 0
        if step.labels & s.awaited[step.at] & bit_of(END):
            finish_part(s, step, edits)
        if edits and step.depth + LONGEST_RULE <= LONGEST_KEY:
            slack = min(slack, s.edit_limits[step.at] - step.edit)
            if slack >= s.cheapest[step.at] and (edits > 1 or s.last_edit[step.at] <= room):
                try_edits(s, step, edits - 1, slack)
        arc = jump(s.arcs + step.state, step.labels, s.table.labels[step.at])
        if arc == NULL or step.depth == LONGEST_KEY:
            return 0
        s.output[step.depth] = s.table.points[step.at]
        step = along(s, step, arc, 1, 0)
    return 0


cdef inline int walk_out(Search* s, Step step) except -1 nogil:
    """Do as `walk_on` once no edit is left. Most such walks fail at once, so the output is written last."""
    cdef const uint64_t* arc
    cdef uint32_t state = step.state, labels = step.labels, weight = 0
    cdef int at = step.at
    s.visits += 1
    while labels & s.awaited_at_last[at]:
        if labels & s.awaited_at_last[at] & bit_of(END):
            if not end_walk(s, &step, state, at, weight):
                return 0
        arc = jump(s.arcs + state, labels, s.table.labels[at])
        if arc == NULL:
            return 0
        state, labels = target_of(arc[0]), s.onward[arc - s.arcs]
        at, weight = at + 1, weight + weight_of(arc[0])
    return 0


cdef bint end_walk(Search* s, const Step* start, uint32_t state, int at, uint32_t weight) except -1 nogil:
    """End a part after the typed letters up to `at`, at this further weight. Tell whether to walk on."""
    cdef int size = at - start.at
    cdef Step step = Step(state, 0, at, start.depth + size, start.edit, start.weight + as_cost(weight))
    if s.bound - step.edit - s.scale * step.weight < 0 or step.depth > LONGEST_KEY or s.visits > MOST_VISITS:
        return False
    if step.edit + s.scale * step.weight + s.further_parts[at] <= s.bound + ROUNDING:
        memcpy(s.output + start.depth, s.table.points + start.at, size * sizeof(uint32_t))
        finish_part(s, step, 0)
    return True


cdef inline Step along(Search* s, Step step, const uint64_t* arc, int typed, float cost) noexcept nogil:
    return Step(
        target_of(arc[0]), s.onward[arc - s.arcs], step.at + typed, step.depth + 1, step.edit + cost,
        step.weight + cost_of(arc[0]),
    )


cdef inline int go_on(Search* s, Step step, int edits) except -1 nogil:
    """Walk on from a state if it may end a word, match a letter or afford an edit."""
    cdef float room = s.bound - step.edit
    if not edits:
        if step.labels & s.awaited_at_last[step.at] and s.rest[step.at] <= room:
            walk_out(s, step)
    elif s.rest[step.at] > room and s.any_last_edit[step.at] > room:
        return 0
    elif step.labels & s.awaited[step.at] or s.cheapest[step.at] <= min(
        s.edit_limits[step.at] - step.edit, room - s.scale * step.weight
    ):
        walk_on(s, step, edits)
    return 0


cdef int try_edits(Search* s, Step step, int edits, float slack) except -1 nogil:
    cdef EditTable* table = s.table
    cdef int at = step.at, after = min(at + 1, table.length)
    cdef const uint64_t* arc = s.arcs + step.state
    cdef const uint32_t* onward = s.onward + step.state
    cdef const Cell* cells = &table.cells[at * table.width]
    cdef const Cell* cell
    cdef const Rule* rule
    cdef uint64_t bits
    cdef float room, unspent = s.bound - step.edit - s.scale * step.weight
    cdef Step skipped = step
    # After the last edit the typed letters must follow, which rules out most arcs at a glance.
    cdef uint32_t awaited = ~(<uint32_t>0) if edits else s.awaited[at] | s.awaited[after]
    cdef uint32_t if_omitted = awaited if edits else s.awaited_at_last[at]
    cdef uint32_t if_replaced = 0 if at == table.length else awaited if edits else s.awaited_at_last[after]
    while True:
        bits = arc[0]
        cell = cells + label_of(bits)
        if onward[0] & (awaited | cell.awaited) and cell.cheapest <= slack:
            room = min(slack, unspent - s.scale * cost_of(bits))
            if cell.cheapest <= room:
                s.output[step.depth] = s.letters[label_of(bits)]
                if onward[0] & if_replaced and cell.replace <= room and label_of(bits) != table.labels[at]:
                    go_on(s, along(s, step, arc, 1, cell.replace), edits)
                if onward[0] & if_omitted and cell.omit <= room:
                    go_on(s, along(s, step, arc, 0, cell.omit), edits)
                rule = cell.first_rule
                while rule != NULL:
                    if rule.cost <= room and (rule.length < 2 or onward[0] & bit_of(rule.labels[1])):
                        try_rule(s, along(s, step, arc, rule.typed_length, rule.cost), rule, edits)
                    rule = rule.next
        if is_last(bits):
            break
        arc, onward = arc + 1, onward + 1
    if at < table.length and table.positions[at].extra <= slack:
        skipped.at, skipped.edit = at + 1, step.edit + table.positions[at].extra
        go_on(s, skipped, edits)
    rule = cells[<int>END].first_rule
    while rule != NULL:
        if rule.cost <= slack:
            skipped.at, skipped.edit = at + rule.typed_length, step.edit + rule.cost
            go_on(s, skipped, edits)
        rule = rule.next
    return 0


cdef inline int try_rule(Search* s, Step step, const Rule* rule, int edits) except -1 nogil:
    """Read the rest of a rule's meant string, whose first letter has been read."""
    cdef const uint64_t* arc
    cdef int i
    for i in range(1, rule.length):
        arc = jump(s.arcs + step.state, step.labels, rule.labels[i])
        if arc == NULL:
            return 0
        s.output[step.depth] = s.letters[rule.labels[i]]
        step = along(s, step, arc, 0, 0)
    go_on(s, step, edits)
    return 0


cdef int finish_part(Search* s, Step step, int edits) except -1 nogil:
    cdef Part part = s.part
    cdef const Section* section = s.sections + part.section
    cdef int i, onward = section.continuations & s.allowed
    cdef bint is_short = is_short_word(section, step.depth - part.start)
    if is_short and part.index or not onward and step.at < s.table.length:
        return 0
    step.weight += cost_of(s.arcs[step.state])
    if section.ends and step.at == s.table.length:
        record(s, step.depth, step.edit, step.weight)
    if step.edit + s.scale * step.weight + (0 if edits else s.further_parts[step.at]) > s.bound + ROUNDING:
        return 0
    for i in range(s.section_count if onward and not is_short and part.index + 1 < MOST_PARTS else 0):
        if onward >> i & 1 and s.sections[i].root >= 0:
            s.part = Part(i, step.depth, part.index + 1)
            step.state, step.labels = s.sections[i].root, s.sections[i].labels
            go_on(s, step, edits)
    s.part = part
    return 0


cdef int record(Search* s, int length, float edit, float weight) except -1 nogil:
    cdef float total = edit + s.scale * weight
    if total > s.bound:
        return 0
    if not s.with_typed and length == s.table.length and same_labels(s.output, s.table.points, length):
        return 0
    cdef uint64_t key = hash_of(Letters(&s.output[0], length))
    cdef size_t i = 0
    cdef Vector[float] totals
    while i < s.found.size() and s.found[0][i].key != key:
        i += 1
    if i == s.found.size():
        s.found.resize(i + 1)
    elif total >= s.found[0][i].total:
        return 0
    cdef Found* new = &s.found[0][i]
    new.key, new.total, new.edit, new.weight, new.length = key, total, edit, weight, length
    memcpy(new.points, s.output, length * sizeof(uint32_t))
    s.best = min(s.best, total)
    s.bound = min(s.bound, s.best + s.beam)
    if s.found.size() >= s.count:
        for i in range(s.found.size()):
            totals.push_back(s.found[0][i].total)
        totals.select(s.count - 1)
        s.bound = min(s.bound, totals[s.count - 1])
    return 0
