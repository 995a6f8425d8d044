# What the other extensions may cimport from automata.pyx.

include "strings/arrays.pxd"
include "strings/strings.pxd"
include "strings/distance.pxd"
include "lexicon/arcs.pxd"
include "lexicon/automaton.pxd"
include "lexicon/endings.pxd"
include "lexicon/edit_costs.pxd"
include "lexicon/search.pxd"
include "lexicon/lexicon.pxd"
