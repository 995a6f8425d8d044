"""Private: building packs. Reached through `spacy-normalizer train`."""
