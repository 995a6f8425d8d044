"""The weighted error model (Brill and Moore): what it costs to have typed one string and meant another."""

from operator import itemgetter

cimport cython
from libc.stdint cimport uint32_t, uint64_t
from libc.string cimport memcpy

from .constants cimport LONGEST_KEY
from .containers cimport Vector
from .structs cimport Letters

cdef enum:
    # Beyond Unicode, as the context of a rule.
    ANY = 0x110000
    EDGE = 0x110001

cdef enum:
    FILTER_SHIFT = 48
    WIDEST_PLAIN = 256  # with more letters than this, a row for each would take too much memory


cdef inline uint64_t in_context(uint64_t typed, uint32_t left, uint32_t right) noexcept nogil:
    """Return the key of the rules for a typed string's hash. Its own key tells whether there are any."""
    return mixed(typed, <uint64_t>left << 32 | right)


@cython.final
cdef class EditCosts:
    """Costs of plain edits, lowered by rules (left, typed, right, meant, cost).

    `left` and `right` are the typed letters around the edit: "" for any, " " for the word's edge.
    """

    def __cinit__(
        self, Automaton automaton not None, float replace, float omit, float extra, float swap, rules=(),
        Endings endings=None,
    ):
        cdef Rule rule
        cdef Vector[Vector[Rule]] lists
        cdef dict list_numbers = {}
        cdef Vector[uint32_t] points
        cdef uint64_t key
        cdef str left, typed, right, meant
        cdef int i
        if not (replace > 0 and omit > 0 and extra > 0 and swap > 0):
            raise ValueError("edit costs must be positive")
        if endings is not None and endings.automaton is not automaton:
            raise ValueError("the endings are those of another automaton")
        self.automaton, self.endings, self.swap = automaton, endings, swap
        for left, typed, right, meant, cost in sorted(rules, key=itemgetter(4)):
            if not cost > 0 or typed == meant or max(len(typed), len(meant)) > LONGEST_RULE:
                raise ValueError(f"invalid edit rule from {typed!r} to {meant!r}")
            rule.cost, rule.typed_length, rule.length, rule.labels[0] = cost, len(typed), len(meant), END
            for i in range(rule.length):
                rule.labels[i] = automaton.label(meant[i])
                if rule.labels[i] == END:
                    break
            else:
                read_points(typed, points)
                key = hash_of(letters_of(points))
                self.may_have_rules[key >> FILTER_SHIFT] = True
                key = in_context(key, context_point(left), context_point(right))
                if key not in list_numbers:
                    list_numbers[key] = lists.size()
                    lists.add()
                i = list_numbers[key]
                lists[i].push_back(rule)
                self.may_have_rules[key >> FILTER_SHIFT] = True
        rule.cost = NEVER
        for key, i in list_numbers.items():
            self.first_rules.put(key, self.rules.size())
            self.rules.append(lists[i].data(), lists[i].size())
            self.rules.push_back(rule)
        self.tabulate_plain(replace, omit, extra)

    cdef int tabulate_plain(self, float replace, float omit, float extra) except -1:
        cdef size_t width = self.automaton.letters.size(), rows = width if width <= WIDEST_PLAIN else 1, i
        cdef Position plain = Position(extra, [omit, min(replace, extra), NEVER, NEVER, NEVER])
        cdef Slot slot
        self.plain_positions.assign(rows, plain)
        self.plain_cells.assign(rows * width, Cell(replace, omit, min(replace, omit), NULL, 0))
        for i in range(rows):
            slot = Slot(&self.plain_positions[i], &self.plain_cells[i * width], &self.plain_rules, NULL, 1)
            self.lower(slot, in_context(0, ANY, ANY), NEVER)
            if i:
                self.lower(slot, in_context(mixed(0, self.automaton.letters[i]), ANY, ANY), NEVER)
        return 0

    def costs(self, str typed not None, meanings):
        """Return the cost of the cheapest edits from each meant string to the typed one."""
        cdef EditTable table
        cdef Vector[uint32_t] points
        if len(typed) > LONGEST_KEY:
            raise ValueError(f"a word has at most {LONGEST_KEY} letters")
        read_points(typed, points)
        self.read(letters_of(points), table)
        self.tabulate(table, NEVER)
        found = []
        for meant in meanings:
            read_points(<str?>meant, points)
            found.append(self.align(table, letters_of(points)))
        return found

    cdef void read(self, Letters typed, EditTable& table) noexcept nogil:
        """Begin a table for a word of at most LONGEST_KEY letters."""
        cdef int i
        table.length, table.width = typed.length, self.automaton.letters.size()
        for i in range(table.length):
            table.points[i], table.labels[i] = typed.points[i], self.automaton.label(typed.points[i])
        table.labels[table.length] = END

    cdef int tabulate(self, EditTable& table, float limit) except -1 nogil:
        """Fill the table with the plain edits, and with the rules that cost at most `limit`."""
        cdef int at, length, n = table.length
        cdef uint32_t left, right, plain
        cdef uint64_t typed
        cdef Rule swap
        cdef Slot slot
        table.rules.clear()
        table.cells.resize(max(table.cells.size(), <size_t>(n + 1) * table.width))
        for at in range(n + 1):
            slot.position, slot.cells = &table.positions[at], &table.cells[at * table.width]
            slot.rules, slot.labels, slot.letters_left = &table.rules, &table.labels[at], n - at
            plain = table.labels[at] if table.labels[at] < self.plain_positions.size() else 0
            slot.position[0] = self.plain_positions[plain]
            memcpy(slot.cells, &self.plain_cells[plain * table.width], table.width * sizeof(Cell))
            if at + 1 < n and table.labels[at] and table.labels[at + 1]:
                swap.cost, swap.typed_length, swap.length = self.swap, 2, 2
                swap.labels[0], swap.labels[1] = table.labels[at + 1], table.labels[at]
                enter_rule(slot, &swap)
            left, typed = table.points[at - 1] if at else EDGE, 0
            for length in range(min(<int>LONGEST_RULE, n - at) + 1):
                right = table.points[at + length] if at + length < n else EDGE
                if self.may_have_rules[typed >> FILTER_SHIFT]:
                    if length > (plain != 0):
                        self.lower(slot, in_context(typed, ANY, ANY), limit)
                    self.lower(slot, in_context(typed, left, ANY), limit)
                    self.lower(slot, in_context(typed, ANY, right), limit)
                    self.lower(slot, in_context(typed, left, right), limit)
                typed = mixed(typed, right)
        return 0

    cdef int lower(self, Slot slot, uint64_t key, float limit) except -1 nogil:
        if not self.may_have_rules[key >> FILTER_SHIFT]:
            return 0
        cdef const uint32_t* first = self.first_rules.find(key)
        if first == NULL:
            return 0
        cdef const Rule* rule = &self.rules[first[0]]
        while rule.cost <= limit and rule.cost < NEVER:
            if rule.typed_length <= slot.letters_left:  # else two keys have one hash
                enter_rule(slot, rule)
            rule += 1
        return 0

    cdef float align(self, EditTable& table, Letters meant) except -1 nogil:
        cdef int n = table.length, m = meant.length, at, j, place, deletes
        cdef Vector[uint32_t] labels
        cdef Vector[float] best
        cdef float here
        cdef Cell* cells
        cdef const Rule* rule
        for j in range(m):
            labels.push_back(self.automaton.label(meant.points[j]))
        labels.push_back(END)
        best.assign((n + 1) * (m + 1), NEVER)
        best[0] = 0
        for at in range(n + 1):
            cells = &table.cells[at * table.width]
            for j in range(m + 1):
                place = at * (m + 1) + j
                here = best[place]
                if at < n:
                    relax(&best[place + m + 1], here + table.positions[at].extra)
                if j < m:
                    relax(&best[place + 1], here + cells[labels[j]].omit)
                if at < n and j < m:
                    if table.points[at] == meant.points[j]:
                        relax(&best[place + m + 2], here)
                    relax(&best[place + m + 2], here + cells[labels[j]].replace)
                for deletes in range(2):
                    rule = cells[<uint32_t>END if deletes else labels[j]].first_rule
                    while rule != NULL:
                        if j + rule.length <= m and same_labels(rule.labels, &labels[j], rule.length):
                            relax(&best[place + rule.typed_length * (m + 1) + rule.length], here + rule.cost)
                        rule = rule.next
        return best.back()


cdef uint32_t context_point(str context) except? 0:
    return ANY if not context else EDGE if context == " " else ord(context)


cdef inline void relax(float* best, float cost) noexcept nogil:
    if cost < best[0]:
        best[0] = cost


cdef inline int enter_rule(Slot slot, const Rule* rule) except -1 nogil:
    cdef Cell* cell = &slot.cells[rule.labels[0]]
    cdef const Rule* known = cell.first_rule
    relax(&slot.position.cheapest[rule.typed_length], rule.cost)
    relax(&cell.cheapest, rule.cost)
    if rule.typed_length == 1 and not rule.length:
        relax(&slot.position.extra, rule.cost)
        return 0
    if rule.typed_length <= 1 and rule.length == 1:
        relax(&cell.replace if rule.typed_length else &cell.omit, rule.cost)
        return 0
    cell.awaited |= bit_of(rule.labels[1] if rule.length > 1 else slot.labels[rule.typed_length])
    while known != NULL:
        if known.typed_length == rule.typed_length and known.length == rule.length:
            if known.cost <= rule.cost and same_labels(known.labels, rule.labels, rule.length):
                return 0
        known = known.next
    cdef Rule* entered = slot.rules.add(rule[0])
    entered.next, cell.first_rule = cell.first_rule, entered
    return 0
