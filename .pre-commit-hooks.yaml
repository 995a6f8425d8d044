- id: spacy-normalizer
  name: spacy-normalizer
  description: List the spelling errors in text and markup.
  entry: spacy-normalizer check
  language: python
  files: &prose (^|/)(CHANGELOG|CHANGES|CONTRIBUTING|FAQ|HISTORY|INSTALL|NEWS|README)$|(?i:\.(txt|md|markdown|mdown|mkd|qmd|rmd|mdx|html|htm|xhtml|rst|rest|tex|ltx|rnw|srt|vtt|adoc|asciidoc|ipynb|hocr|alto))$
  exclude: &not_prose (^|/)(([^/]*[-_.])?(requirements|constraints)([-_.][^/]*)?|CMakeLists|robots)\.txt$
  require_serial: true  # one process loads the pack once

- id: spacy-normalizer-fix
  name: spacy-normalizer (fix)
  description: Correct the spelling errors in text and markup, in place.
  entry: spacy-normalizer fix --in-place
  language: python
  files: *prose
  exclude: *not_prose
  require_serial: true
