# What the other extensions may cimport from models.pyx.

include "scoring/ngrams.pxd"
include "scoring/trigrams.pxd"
include "scoring/kenlm_scorer.pxd"
include "scoring/embedding.pxd"
include "scoring/tags.pxd"
include "reading/vocabulary.pxd"
include "reading/passage.pxd"
include "scoring/cloze.pxd"
include "scoring/views.pxd"
