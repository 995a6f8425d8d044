# What the Finnish pack is built from. The lists under `language` are model-written.
# Each text has: its weight; the words held out for fitting rankers; the fold that lacks all of it, if any,
# or "both" if a labelled set quotes it; and how many independent, edited witnesses to a word it counts as.
texts:
  commonvoice: [2, 3000, null, 1]
  tatoeba: [2, 20000, null, 1]
  ntrex: [2, 3500, 0, 1]
  paraphrase-subtitles: [2, 8000, 1, 1]
  massive: [0.5, 0, null, 0]
  turku-ner-tdt: [2, 17000, 1, 1]
  tydiqa-dev: [2, 4500, 0, 1]
  wikipedia-sample: [2, 20000, 0, 2]
  squad2-translated: [1.2, 110000, null, 1]
  dolly-translated: [1, 70000, 0, 1]
  oasst-translated: [1, 80000, 1, 1]
  eduskunta-vkk: [1, 45000, 0, 1]
  finlex: [0.5, 20000, 0, 1]
  gutenberg: [0.7, 0, null, 0]
  gnome-user-docs: [1.5, 1500, 1, 1]
  libreoffice-help: [1, 10000, 1, 1]
  microsoft-docs: [0.8, 20000, 1, 1]
cloze: {words: 11000, stems: 8192, endings: 4096, examples: 7000000}
treebanks: [fi_tdt-ud-dev, fi_tdt-ud-test, fi_ood-ud-test, fi_ftb-ud-dev, fi_ftb-ud-test]
voikko: fi
simplemma: fi
foreign: {en: 20000, sv: 4000, de: 2000, fr: 2000}
sizes: {vocabulary: 110000, lower: 1300000, truecase: 100000, lemma: 200000, word_class: 0, letters: 450000, least_zipf: 2.2, modifiers: 30000}
possessives: [ni, si, nsa, nsä, mme, nne, sa, sä, an, än, en]
clitics: [kin, kaan, kään, ko, kö, han, hän, pa, pä, kohan, köhän, pas, päs, kos, kös]

printed: {pages: {fin: 56}, blur: 0.062, wear: [2, 1, 1]}
profiles:  # training/training_data.py explains these
  typing:
    mines_pairs: true
    coinages: 0.04
    styles: {slips: 55, misspellings: 35, unaccented: 10}
    careless_words: 150000
    lone_errors:
      {slip: 9000, misspelling: 9000, neighbour: 1000, homophone: 1200, doubled: 200, run_together: 800,
       apart: 1500}
    weights:
      {right: 12, unfamiliar: 1.2, slips: 0.6, misspellings: 2, unaccented: 2, slip: 0.8, misspelling: 2.2,
       neighbour: 0.1, homophone: 0.2, doubled: 0.3, run_together: 0.4, apart: 0.4}
    tuning: {trees: 600, unlabelled: 0.22, l2: 150}
  social:
    right_words: 120000
    styles: {slips: 25, misspellings: 10, informal: 30}
    careless_words: 70000
    weights: {right: 4, unfamiliar: 1.2}
    tuning: {trees: 150}
  ocr:
    labelled: [fi-printed]
    joined: [1, 1, 1, 4]
    right_words: 120000
    styles: {misreadings: 100, one_scanner: 15, line_ends: 25, long_s: 2, pdf: 5}
    careless_words: 100000
    weights: {right: 3, unfamiliar: 1}
    tuning: {trees: 150}
    misreadings: {s: [f]}
    old_spellings:  # packs/old_spellings.py explains them
      plain: ["[w>v]", "[tz>ts]", "[ck>kk]", "[dh>d]"]
      doubtful: ["[x>ks]", "[c>k]", "[g>k]", "[b>p]", "[d>t]", "[gh>g]", "[f>v]", "[ij>ii]", "[y>i]", "[e>ä]"]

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
  loan_endings: [
    a, i, "n", t, ä, aa, an, ia, in, it, iä, ja, jä, na, nä, oi, "on", ta, tä, un, yn, än, ää, aan, aat,
    asi, ata, aus, eja, ejä, hin, ien, iin, ina, ini, inä, isi, ita, itä, jen, ksi, lla, lle, llä, lta,
    ltä, ssa, ssä, sta, stä, äsi, ätä, äys, ään, äät, attu, eina, einä, iden, iksi, illa, ille, illä,
    ilta, iltä, issa, issä, ista, istä, oida, oitu, ätty, aamme, aavat, ataan, eihin, eilla, eille, eillä,
    eissa, eissä, eista, eistä, inkin, ointi, ätään, äämme, äävät, aamaan, attiin, auksen, oinnin, ättiin,
    äyksen, äämään, aamalla, aaminen, ääminen, äämällä]
  opposite_prefixes: [[epä, ""], [a, ""], [hypo, hyper], [ali, yli], [mikro, makro]]
  offensive:
    - "(?:vittu|vitu[nstl]|kyrpä|kyrvä|pillu|paska|perse|huora|mulkku|mulku[nt]|runkka|nussi|neeker|nekru|ryssä|mutakuono|hintti|hintari|lutka|kusipä).*"
    - "perkele(?:en)?|saatanan|homo(?:t|n|ja|a)?|manne(?:t|n|ja)?"
  laughter:
    - ["(?=.{5})a*(?:h+a+){2,}h*", "haha"]
