"""Bounds that keep time and memory linear on any input. All lie well above real use."""

LONGEST_WORD = 48
LONGEST_CHUNK = 200
SUGGESTIONS_PER_WORD = 10
CACHE_SIZE = 320_000  # as Stages.size counts; about 100 bytes each
RECENT_WORDS = 24_000  # unknown ones whose proposals are kept beyond that; about 400 bytes each
LONGEST_RECORD = 1_000_000  # characters in a CSV row, a JSONL line or a Spark value
LONGEST_RUN_OF_PAGES = 8_000_000  # characters, with their markup, that are read as one document
LARGEST_DOCX = 500_000_000  # bytes, unpacked
LARGEST_DOCX_XML = 100_000_000  # those of them that hold its text, and so are parsed
