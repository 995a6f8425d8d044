# What the Basque pack is built from. The lists under `language` are model-written.
texts:  # weight, and words held out for fitting rankers
  commonvoice: [1, 40000]
  libreoffice-help: [0.3, 3000]
  nodebestpractices: [0.7, 800]
  ntrex: [2, 4000]
  qnli: [1.5, 4000]
  tatoeba: [2, 1500]
  truthfulqa: [0.7, 0]
  ui-mozilla-libreoffice: [0.4, 2000]
  wikipedia-sample: [1.5, 8000]
hunspell: [eu]
pyspellchecker: eu
least_form_zipf: -1.5
endings_from_dictionary: 150
foreign: {en: 15000, es: 15000, fr: 3000}
sizes: {vocabulary: 50000, lower: 450000, truecase: 60000, word_class: 200000, least_zipf: 2.4, modifiers: 300}

printed: {tesseract: spa, pages: 40, blur: 0.055}  # the Basque model misreads even clean print
profiles:
  typing:
    clean_weight: 6.01
    styles: {slips: 55, misspellings: 15}
    noisy_words: 200000
    tuning: {trees: 300, rare_share: -1, in_edited: [-2.5, -3.5], for_inflection: -1.5}
  social:
    clean_weight: 2.01
    styles: {slips: 25, misspellings: 10, informal: 30}
    noisy_words: 80000
    tuning: {trees: 150, in_edited: [-1.0, -2.5]}
  ocr:
    labelled: {eu-printed: 1}
    clean_weight: 2.01
    styles: {misreadings: 65}
    noisy_words: 60000
    tuning: {trees: 150, in_edited: [-1.0, -2.5]}

language:
  letters: abcdefghijklmnopqrstuvwxyz
  vowels: aeiou
  keyboard: [qwertyuiop, asdfghjklñ, zxcvbnm]
  suggests_compounds: true
  sounds:
    - ["h", ""]
    - ["t[sxz]", "C"]
    - ["[xz]|c(?=[ei])", "s"]
    - ["qu|c", "k"]
    - ["v", "b"]
    - ["m(?=[bp])|ñ", "n"]
    - ["y", "i"]
  offensive:
    - "(?:puta|putakume|putaseme|kabroi|marikoi|maritxu|urdanga|emagaldu|zakil|maketo|sudaka)(?:a|ak|ek|ren|aren|ri|ari|rik)?"
  laughter:
    - ["(?=.{5})(?=.*j.*j)(?=.*a.*a)[ja]+", "ja"]
