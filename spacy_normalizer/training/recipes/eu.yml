# What the Basque pack is built from. The lists under `language` are model-written.
# Each text has: its weight; the words held out for fitting rankers; the fold that lacks all of it, if any,
# or "both" if a labelled set quotes it; and how many independent, edited witnesses to a word it counts as.
texts:
  commonvoice: [1, 55000, null, 2]
  tatoeba: [2, 2000, null, 1]
  ntrex: [2, 4200, 0, 1]
  qnli: [1.5, 4000, 1, 1]
  wikipedia-sample: [1.5, 8200, 1, 2]
  truthfulqa: [0.7, 3000, 1, 1]
  exams: [1, 24000, 0, 2]
  libreoffice-help: [0.3, 12000, 1, 1]
  microsoft-docs: [0.5, 12000, 1, 1]
  nodebestpractices: [0.7, 1000, 1, 1]
  programazioa: [1, 700, 1, 1]
  ui-mozilla-libreoffice: [0.4, 4000, 1, 1]
cloze: {words: 5000, stems: 3072, endings: 2048, examples: 2500000}
hunspell: [eu]
pyspellchecker: eu
least_form_zipf: -1.5
endings_from_dictionary: 150
terms: [futo-forms]
foreign: {en: 15000, es: 15000, fr: 3000}
sizes: {vocabulary: 50000, lower: 450000, truecase: 60000, word_class: 0, letters: 200000, least_zipf: 2.4, modifiers: 300}

printed: {pages: {spa: 44}, blur: 0.055, wear: [2, 1, 1]}  # the Basque model misreads even clean print
profiles:  # training/training_data.py explains these
  typing:
    styles: {slips: 55, misspellings: 15}
    careless_words: 150000
    lone_errors:
      {slip: 5000, misspelling: 2500, neighbour: 500, homophone: 1200, doubled: 20, run_together: 400,
       apart: 200}
    weights:
      {right: 25, unfamiliar: 8, slips: 1, misspellings: 1, slip: 0.3, misspelling: 0.3, neighbour: 0.05,
       homophone: 0.3, doubled: 0.1, run_together: 0.2, apart: 0.1}
    tuning: {trees: 500, learning_rate: 0.06}
  social:
    right_words: 120000
    styles: {slips: 25, misspellings: 10, informal: 30}
    careless_words: 70000
    weights: {right: 8, unfamiliar: 3}
    tuning: {trees: 150}
  ocr:
    labelled: [eu-printed]
    joined: [1, 1, 1, 4]
    right_words: 120000
    styles: {misreadings: 100, one_scanner: 15, line_ends: 25, long_s: 2, pdf: 5}
    careless_words: 100000
    weights: {right: 6, unfamiliar: 2}
    tuning: {trees: 150}
    misreadings: {s: [f]}
    old_spellings:  # packs/old_spellings.py explains them
      plain: ["[ç>z]", "[qu>k]e", "[qu>k]i", "[c>k] ", "[kh>k]", "[th>t]"]
      doubtful: ["[c>k]", "[c>z]", "[ss>s]", "[gu>g]e", "[gu>g]i", "[v>b]", "[ch>tx]", "[ch>x]", "[y>i]", "[ph>p]", " [>h]"]

language:
  letters: abcdefghijklmnopqrstuvwxyz
  vowels: aeiou
  keyboard: [qwertyuiop, asdfghjklñ, zxcvbnm]
  suggests_compounds: true
  reduplicates: true  # as in poliki poliki
  sounds:
    - ["h", ""]
    - ["t[sxz]", "C"]
    - ["[xz]|c(?=[ei])", "s"]
    - ["qu|c", "k"]
    - ["v", "b"]
    - ["m(?=[bp])|ñ", "n"]
    - ["y", "i"]
  # The familiar pronoun hi is rare in print, and one letter from ni in every case.
  free_variants: [["^n(?=i(?:k|ri|taz|gan.*|re.*)?$|eu(?:k|ri|re.*)?$)", h]]
  loan_endings: [
    a, ak, ek, ik, en, aren, ari, ei, an, ean, etan, ko, eko, etako, ra, era, etara, tik, etik, etatik,
    az, ez, ekin, kin, arekin, rekin, ren, ri, rik, k, "n", z, arentzat, entzat, etarako, erako, atu, atzen,
    atzeko, atuta]
  opposite_prefixes: [[ez, ""], [des, ""], [a, ""], [in, ""], [hipo, hiper], [mikro, makro]]
  offensive:
    - "(?:puta|putakume|putaseme|kabroi|marikoi|maritxu|urdanga|emagaldu|zakil|maketo|sudaka)(?:a|ak|ek|ren|aren|ri|ari|rik)?"
  laughter:
    - ["(?=.{5})(?=.*j.*j)(?=.*a.*a)[ja]+", "ja"]
