"""The language server behind `spacy-normalizer lsp`."""
