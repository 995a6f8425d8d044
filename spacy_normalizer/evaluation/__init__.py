"""Private: measuring corrections against labelled text. Reached through `spacy-normalizer evaluate`."""
