"""`python -m spacy_normalizer` is the `spacy-normalizer` command."""

from .cli import main

if __name__ == "__main__":
    raise SystemExit(main())
