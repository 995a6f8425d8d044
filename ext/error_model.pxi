# The weighted error model: what it costs to have typed one string while meaning another.

cdef enum:
    MAX_RULE = 4
    NO_RULE = -1
    ANY = 0x110000
    EDGE = 0x110001

cdef float NEVER = 1e9


cdef struct Rule:
    float cost
    int typed_length
    int length
    uint32_t labels[MAX_RULE]
    int next  # in its cell's chain, or NO_RULE


cdef struct Cell:
    # The edits at one position whose meant string begins with one letter; under END, is empty.
    float replace
    float omit
    float cheapest
    int first_rule
    uint32_t awaited  # the set of labels that may come next in one of those rules, or just after it


cdef struct EditTable:
    # The edits that apply to one typed word, by position; `cells` also by label.
    int length
    int width
    uint32_t points[MAX_LENGTH]
    uint32_t labels[MAX_LENGTH]
    float extra[MAX_LENGTH + 1]
    float cheapest[MAX_LENGTH + 1]
    vector[Cell] cells
    vector[Rule] rules


cdef inline uint64_t rule_key(
    uint32_t left, const uint32_t* typed, int length, uint32_t right
) noexcept nogil:
    cdef uint64_t key = (<uint64_t>left << 21 | right) * <uint64_t>0x9E3779B97F4A7C15ULL
    cdef int i
    for i in range(length):
        key = (key ^ key >> 29 ^ typed[i] + 1) * <uint64_t>0xBF58476D1CE4E5B9ULL
    return key


@cython.final
cdef class ErrorModel:
    """Costs of plain edits, lowered by rules (left, typed, right, meant, cost).

    `left` and `right` are the typed letters around the edit: "" for any, " " for the word's edge.
    """

    cdef readonly Automaton automaton
    cdef float replace, omit, extra, swap
    cdef unordered_map[uint64_t, vector[Rule]] rules  # each list from the cheapest up
    cdef uint8_t may_have_rules[65536]  # by the top of a key: most look-ups find nothing

    def __init__(
        self, Automaton automaton not None, float replace, float omit, float extra, float swap, rules=()
    ):
        cdef Rule rule
        cdef vector[uint32_t] points
        cdef uint64_t key
        cdef str left, typed, right, meant
        cdef int i
        if not (replace > 0 and omit > 0 and extra > 0 and swap > 0):
            raise ValueError("edit costs must be positive")
        self.automaton = automaton
        self.replace, self.omit, self.extra, self.swap = replace, omit, extra, swap
        for left, typed, right, meant, cost in sorted(rules, key=itemgetter(4)):
            if not cost > 0 or typed == meant or max(len(typed), len(meant)) > MAX_RULE:
                raise ValueError(f"invalid edit rule from {typed!r} to {meant!r}")
            rule.cost, rule.typed_length, rule.length, rule.labels[0] = cost, len(typed), len(meant), END
            for i in range(rule.length):
                rule.labels[i] = automaton.label(meant[i])
                if rule.labels[i] == END:
                    break
            else:
                points = code_points(typed)
                key = rule_key(context_point(left), points.data(), points.size(), context_point(right))
                self.rules[key].push_back(rule)
                self.may_have_rules[key >> 48] = True

    def costs(self, str typed not None, meanings):
        """Return the cost of the cheapest edits from each meant string to the typed one."""
        cdef EditTable table
        cdef vector[uint32_t] meant
        cdef float cost
        self.read(typed, table)
        with nogil:
            self.tabulate(table, NEVER)
        found = []
        for meaning in meanings:
            meant = code_points(meaning)
            with nogil:
                cost = self.align(table, meant)
            found.append(cost)
        return found

    cdef read(self, str typed, EditTable& table):
        cdef int i
        if self.automaton is None:
            raise ValueError("the error model has no automaton")
        if len(typed) > MAX_LENGTH:
            raise ValueError(f"a word has at most {MAX_LENGTH} letters")
        table.length, table.width = len(typed), self.automaton.letters.size()
        for i in range(table.length):
            table.points[i] = <Py_UCS4>typed[i]
            table.labels[i] = self.automaton.label(table.points[i])

    cdef void tabulate(self, EditTable& table, float limit) noexcept nogil:
        """Fill the table with the plain edits, and with the rules that cost at most `limit`."""
        cdef int at, length, n = table.length
        cdef uint32_t left, right
        cdef Rule swap
        table.rules.reserve(32 * (n + 1))
        table.cells.assign(
            (n + 1) * table.width, Cell(self.replace, self.omit, min(self.replace, self.omit), NO_RULE, 0)
        )
        for at in range(n + 1):
            table.extra[at] = self.extra
            table.cheapest[at] = min(self.replace, self.omit, self.extra)
            if at + 1 < n and table.labels[at] and table.labels[at + 1]:
                swap.cost, swap.typed_length, swap.length = self.swap, 2, 2
                swap.labels[0], swap.labels[1] = table.labels[at + 1], table.labels[at]
                enter(table, at, &swap)
            left = table.points[at - 1] if at else EDGE
            for length in range(min(<int>MAX_RULE, n - at) + 1 if self.rules.size() else 0):
                right = table.points[at + length] if at + length < n else EDGE
                self.lower(table, at, rule_key(ANY, table.points + at, length, ANY), limit)
                self.lower(table, at, rule_key(left, table.points + at, length, ANY), limit)
                self.lower(table, at, rule_key(ANY, table.points + at, length, right), limit)
                self.lower(table, at, rule_key(left, table.points + at, length, right), limit)

    cdef inline void lower(self, EditTable& table, int at, uint64_t key, float limit) noexcept nogil:
        if not self.may_have_rules[key >> 48]:
            return
        cdef unordered_map[uint64_t, vector[Rule]].iterator found = self.rules.find(key)
        if found == self.rules.end():
            return
        cdef vector[Rule]* rules = &dereference(found).second
        cdef size_t i
        for i in range(rules.size()):
            if rules[0][i].cost > limit:
                break
            if at + rules[0][i].typed_length <= table.length:  # else two keys have one hash
                enter(table, at, &rules[0][i])

    cdef float align(self, EditTable& table, vector[uint32_t]& meant) noexcept nogil:
        cdef int n = table.length, m = meant.size(), at, j, k, place, deletes
        cdef vector[uint32_t] labels
        cdef vector[float] best = vector[float]((n + 1) * (m + 1), NEVER)
        cdef float here
        cdef Cell* cells
        cdef Rule* rule
        for j in range(m):
            labels.push_back(self.automaton.label(meant[j]))
        labels.push_back(END)
        best[0] = 0
        for at in range(n + 1):
            cells = &table.cells[at * table.width]
            for j in range(m + 1):
                place = at * (m + 1) + j
                here = best[place]
                if at < n:
                    relax(&best[place + m + 1], here + table.extra[at])
                if j < m:
                    relax(&best[place + 1], here + cells[labels[j]].omit)
                if at < n and j < m:
                    if table.points[at] == meant[j]:
                        relax(&best[place + m + 2], here)
                    relax(&best[place + m + 2], here + cells[labels[j]].replace)
                for deletes in range(2):
                    k = cells[<uint32_t>END if deletes else labels[j]].first_rule
                    while k != NO_RULE:
                        rule = &table.rules[k]
                        if j + rule.length <= m and same_labels(rule.labels, &labels[j], rule.length):
                            relax(&best[place + rule.typed_length * (m + 1) + rule.length], here + rule.cost)
                        k = rule.next
        return best.back()


cdef uint32_t context_point(str context) except? 0:
    return ANY if not context else EDGE if context == " " else ord(context)


cdef inline void relax(float* best, float cost) noexcept nogil:
    if cost < best[0]:
        best[0] = cost


cdef inline bint same_labels(const uint32_t* a, const uint32_t* b, int length) noexcept nogil:
    cdef int i
    for i in range(length):
        if a[i] != b[i]:
            return False
    return True


cdef inline uint32_t label_at(EditTable& table, int at) noexcept nogil:
    return table.labels[at] if at < table.length else END


cdef inline void enter(EditTable& table, int at, const Rule* rule) noexcept nogil:
    cdef Cell* cell = &table.cells[at * table.width + rule.labels[0]]
    cdef int k = cell.first_rule
    cdef Rule* known
    relax(&table.cheapest[at], rule.cost)
    relax(&cell.cheapest, rule.cost)
    if rule.typed_length + rule.length == 1 or rule.typed_length == rule.length == 1:
        relax(
            &table.extra[at] if not rule.length else &cell.replace if rule.typed_length else &cell.omit,
            rule.cost,
        )
        return
    cell.awaited |= bit_of(rule.labels[1] if rule.length > 1 else label_at(table, at + rule.typed_length))
    while k != NO_RULE:
        known = &table.rules[k]
        if known.typed_length == rule.typed_length and known.length == rule.length:
            if same_labels(known.labels, rule.labels, rule.length):
                relax(&known.cost, rule.cost)
                return
        k = known.next
    table.rules.push_back(rule[0])
    table.rules.back().next, cell.first_rule = cell.first_rule, table.rules.size() - 1
