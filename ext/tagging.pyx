"""The edit tagger. The files share one namespace."""

include "tagging/layers.pyx"
include "tagging/tagger.pyx"
