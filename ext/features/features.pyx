"""A candidate's row. Each field is a feature that a ranker may name, so its meaning never changes."""

from .constants cimport VIEW_COUNT

cdef enum:
    MARGINS = 7  # of rank/features.py


cdef struct FormationFeatures:
    # Evidence that a word which no dictionary lists is well formed, or is known to be wrong.
    float misspelt
    float witnessed
    float stem_zipf
    float loan_zipf
    float parts_zipf
    float after_known_start
    float before_known_end


cdef struct WordFeatures:
    # The suspect and its surroundings, which all its candidates share.
    float length
    float level
    float zipf
    float foreign_zipf
    float shape
    float capital_share
    float letters_mean
    float letters_worst
    float times_typed
    float error_rate
    float repeats
    float initial
    float touches_previous
    float touches_next
    float previous_kind
    float next_kind
    float previous_shape
    float next_shape
    float previous_zipf
    float next_zipf
    float previous_level
    float next_level
    float foreign_neighbours
    float words_nearby
    float non_word_share
    float accent_share
    float capital_share_nearby
    float sloppy_starts
    float rare_share
    float previous_times_typed
    float next_times_typed
    float edited_text_lead
    float is_governed
    float siblings
    float foreign_words_beside
    float heading_words
    float is_set_off
    float words_around
    float errors_around
    float error_rate_around
    float accent_errors_around
    FormationFeatures formation


cdef struct PairFeatures:
    # How the candidate differs from what was typed, whatever the context.
    float likelihood
    float frequency_gain
    float source
    float distance
    float plain_distance
    float length_gain
    float similarity
    float letters_lost
    float shared_start
    float shared_end
    float same_but_repeats
    float accents_gain
    float apostrophes_gain
    float new_zipf
    float new_level
    float new_capital_share
    float new_words
    float shortest_part
    float replaced_words
    float replaced_level
    float same_lemma
    float pair_count
    float pair_rate
    float times_meant
    float letter_gain
    float new_letters_worst
    float new_times_typed
    float domain_frequency_gain
    float flips_meaning
    float is_rival


cdef struct ContextFeatures:
    float view_gain[VIEW_COUNT]
    float cloze_gain
    float odds
    float rank
    float rivals
    float new_repeats
    float left_fit
    float right_fit
    float left_order
    float right_order
    float new_left_fit
    float new_right_fit
    float new_left_order
    float new_right_order
    float ending_nearby
    float new_ending_nearby
    float word_nearby
    float cloze_fit
    float new_cloze_fit


cdef struct TextEditFeatures:
    # In how many other words the text makes the candidate's edits. Only for scans.
    float rarest_edit_repeats
    float commonest_edit_repeats
    float edit_share


cdef struct LatticeFeatures:
    # How the candidate fares against those of other suspects that claim the same words. Only for scans.
    float path_loss  # of the best path through it, against the best of all
    float lead_over_parts  # over the best readings of its words one by one
    float is_assumed


cdef struct SpanFeatures:
    # The tokens that the candidate replaces, and their place in the line. Only for scans.
    float line_breaks
    float from_line_start
    float to_line_end
    float marks_replaced
    float hyphens_replaced
    float first_zipf
    float first_length
    float last_zipf
    float last_length
    float last_shape
    float pair_repeats
    float new_pair_repeats


cdef struct TagFeatures:
    # All 0 under the method `maec`.
    float tags_gain
    float has_tags
    float previous_tag
    float tag
    float next_tag
    float new_tag


cdef struct GroupFeatures:
    float mix  # a weighted sum of the views
    float lead[MARGINS]  # over the best other candidate


cdef struct RetiredFeatures:
    # Only older rankers name these.
    float sound_distance
    float same_skeleton
    float same_letters
    float tag_nearby
    float new_tag_nearby
    float zero  # stands for those that were never computed for them


cdef struct Row:
    WordFeatures word
    PairFeatures pair
    ContextFeatures context
    TextEditFeatures edits
    LatticeFeatures lattice
    SpanFeatures span
    TagFeatures tags
    GroupFeatures group
    RetiredFeatures retired


cdef inline bint has_any(const void* features, size_t size) noexcept nogil:
    cdef size_t i
    for i in range(size // sizeof(float)):
        if (<const float*>features)[i]:
            return True
    return False


def layout():
    """Return the structs as nested dictionaries, with each field's column, or list of columns."""
    cdef Row row
    cdef size_t column
    for column in range(sizeof(Row) // sizeof(float)):
        (<float*>&row)[column] = column
    return row
