# What the Finnish pack is built from. The lists under `language` are model-written.
texts:  # weight, and words held out for fitting rankers
  commonvoice: [2, 3000]
  dolly-translated: [1, 35000]
  eduskunta-vkk: [1, 20000]
  finlex: [0.5, 8000]
  gnome-user-docs: [1, 1000]
  gutenberg: [0.7, 35000]
  libreoffice-help: [0.5, 1000]
  massive: [0.5, 0]
  ntrex: [2, 4000]
  oasst-translated: [1, 25000]
  squad2-translated: [1.2, 80000]
  tatoeba: [2, 15000]
  turku-ner-tdt: [2, 16000]
  tydiqa-dev: [2, 4000]
  wikipedia-sample: [2, 20000]
treebanks: [fi_tdt-ud-dev, fi_tdt-ud-test, fi_ood-ud-test, fi_ftb-ud-dev, fi_ftb-ud-test]
voikko: fi
simplemma: fi
foreign: {en: 20000, sv: 4000, de: 2000, fr: 2000}
sizes: {vocabulary: 110000, lower: 1300000, truecase: 100000, lemma: 200000, word_class: 350000, least_zipf: 2.2, modifiers: 30000}
possessives: [ni, si, nsa, nsä, mme, nne, sa, sä, an, än, en]
clitics: [kin, kaan, kään, ko, kö, han, hän, pa, pä, kohan, köhän, pas, päs, kos, kös]

printed: {tesseract: fin, pages: 50, blur: 0.062}
profiles:
  typing:
    clean_weight: 1.01
    styles: {slips: 55, misspellings: 45}
    mines_pairs: true
    trusts_dictionary: true
    noisy_words: 250000
    tuning: {trees: 300, rare_share: -1, in_edited: [0.6, -2.0], for_inflection: -1.5}
  social:
    clean_weight: 2.01
    styles: {slips: 25, misspellings: 10, informal: 30}
    noisy_words: 80000
    tuning: {trees: 150, in_edited: [-1.0, -1.0]}
  ocr:
    labelled: {fi-printed: 1}
    clean_weight: 2.01
    styles: {misreadings: 65}
    noisy_words: 60000
    tuning: {trees: 150, in_edited: [-1.0, -1.0]}

language:
  letters: abcdefghijklmnopqrstuvwxyzäö
  vowels: aeiouyäö
  keyboard: [qwertyuiopå, asdfghjklöä, zxcvbnm]
  suggests_compounds: true
  sounds:
    - ["ä", "a"]
    - ["ö", "o"]
    - ["y", "u"]
    - ["[cgq]", "k"]
    - ["b", "p"]
    - ["d", "t"]
    - ["w", "v"]
    - ["x", "ks"]
    - ["z", "ts"]
    - ["m(?=p)", "n"]
  # Typists miss or add the second letter of a long sound, and the dots that vowel harmony asks for.
  doubles_letters: true
  # Words that decide the form of a verb well beyond the reach of a trigram: the verb of negation.
  governors: [en, et, ei, emme, ette, eivät, enkä, etkä, eikä, emmekä, eivätkä, etten, ettet, ettei, ettemme, etteivät, ellei, jollei, miksei, eikö, etkö, eihän, älä, älkää]
  offensive:
    - "(?:vittu|vitu[nstl]|kyrpä|kyrvä|pillu|paska|perse|huora|mulkku|mulku[nt]|runkka|nussi|neeker|nekru|ryssä|mutakuono|hintti|hintari|lutka|kusipä).*"
    - "perkele(?:en)?|saatanan|homo(?:t|n|ja|a)?|manne(?:t|n|ja)?"
  laughter:
    - ["(?=.{5})a*(?:h+a+){2,}h*", "haha"]
