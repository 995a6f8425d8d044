# What the Spanish pack is built from. The lists under `language` are model-written.
texts:  # weight, and words held out for fitting rankers
  commonvoice: [1.5, 5000]
  conha19: [0.7, 15000]
  debian-handbook: [1, 7000]
  eltec: [0.7, 15000]
  gnome-user-docs: [1, 3000]
  mananeras: [0.7, 25000]
  ntrex: [3, 8000]
  openstax-fisica-universitaria: [1, 10000]
  openstax-quimica: [1, 10000]
  parlamint-es: [0.7, 35000]
  storybooks: [3, 700]
  tatoeba: [3, 50000]
  textbox: [0.7, 10000]
  tico19: [2, 5000]
  truthfulqa: [1, 0]
  wikipedia-crawls: [2.5, 96000]
  xquad: [3, 4000]
treebanks: [ancora3-eagles-train]
treebank_texts: [ancora3-eagles-train, es_ancora-ud-dev, es_ancora-ud-test, es_gsd-ud-dev, es_gsd-ud-test]
hunspell: [es_ES]
least_form_zipf: -2.5
foreign: {en: 20000, fr: 3000, it: 2000, de: 2000}
sizes: {vocabulary: 100000, lower: 3500000, least_zipf: 1.9, modifiers: 200}
always_right: [sólo, éste, ésta, éstos, éstas, ése, ésa, ésos, ésas, aquél, aquélla, aquéllos, aquéllas, guión, vos, sos]
verbs:
  infinitive: "(?:ar|er|ir)$"
  # Each turns an infinitive into a form that is right wherever it stands: the voseo.
  always_right: [["ar$", "ás"], ["er$", "és"], ["ir$", "ís"], ["ar$", "á"], ["er$", "é"]]
  # Each turns an infinitive into the form that takes one attached pronoun, or two.
  before_one: [["r$", "r"], ["r$", ""], ["ar$", "ándo"], ["[ei]r$", "iéndo"]]
  before_two: [["ar$", "ár"], ["er$", "ér"], ["ir$", "ír"], ["ar$", "ándo"], ["[ei]r$", "iéndo"]]
  first_pronouns: [me, te, se, nos, os]
  last_pronouns: [lo, la, los, las, le, les]

domain: [es-learner-spelling, es-learner-grammar]
printed: {tesseract: spa, pages: 130, blur: 0.062}
profiles:
  typing:
    labelled: {es-learner-spelling: 2.02}
    clean_weight: 2.01
    styles: {slips: 65, misspellings: 35}
    mines_pairs: true
    noisy_words: 600000
    tuning: {trees: 400, in_plain: [0.3, 0.3], in_edited: [-1.05, -1.5]}
  social:
    labelled: {es-tweets: 8}
    pairs_from: [es-learner-spelling]
    clean_weight: 2.01
    styles: {slips: 12, misspellings: 13, informal: 45}
    noisy_words: 200000
    tuning: {trees: 300, in_edited: [-1.0, -1.5]}
  ocr:
    labelled: {es-printed: 2}
    clean_weight: 2.01
    styles: {misreadings: 75}
    noisy_words: 250000
    tuning: {trees: 300, in_edited: [-1.0, -1.5]}
  learner:
    labelled: {es-learner-grammar: 9, es-learner-spelling: 0.7}
    faulty_only: [es-learner-spelling]  # its other sentences keep their grammar errors unlabelled
    clean_weight: 0.6
    styles: {slips: 30, misspellings: 10, grammar: 60}
    noisy_words: 120000
    # Teachers let many errors pass, so their marks understate the odds that a grammar correction is right.
    tuning: {trees: 300, learning_rate: 0.05, l2: 200, in_edited: [-1.0, -1.0], for_grammar: 0.62}

language:
  letters: abcdefghijklmnopqrstuvwxyzáéíóúüñ
  vowels: aeiouáéíóúü
  keyboard: [qwertyuiop, asdfghjklñ, zxcvbnm]
  sounds:
    - ["á", "a"]
    - ["é", "e"]
    - ["í", "i"]
    - ["ó", "o"]
    - ["ú", "u"]
    - ["ch", "C"]
    - ["ph", "f"]
    - ["h", ""]
    - ["g(?=[ei])", "j"]
    - ["gu(?=[ei])", "g"]
    - ["ü|w", "u"]
    - ["c(?=[ei])|z", "s"]
    - ["qu(?=[ei])|[cq]", "k"]
    - ["x", "ks"]
    - ["v", "b"]
    - ["ll", "y"]
    - ["y(?![aeiou])", "i"]
    - ["m(?=[bp])|ñ", "n"]
  offensive:
    - "(?:put[ao]|put[ií]sim[ao]|hij[ao]s?deputa|hijoputa|hijueputa|mierda|coño|polla|verga|culo|culero|carajo|pendej[ao]|pendejada|mamada|follada|ojete|chocho)s?"
    - "(?:sudaca|negrata|marica|mariquita|joto|bollera|tortillera|panchito|subnormal|mong[oó]lic[ao]|travelo|moraco|zorra|pinche|bolud[ao]|pelotud[ao])s?"
    - "cabr[oó]n(?:a|as|es|azo)?|maric[oó]n(?:a|es|azo)?|gilipolla.*|gilipollez|coj[oó]n(?:es)?|ching[aoóu].*|(?:jod(?:e|er|ido|ida|idos|idas|an|as|es|en|iendo)|j[oó]dete)|foll(?:ar|ando|ado|amos|an|as|a|ó|é|ad)(?:me|te|la|lo|se)?"
  opening_marks: {"!": "¡", "?": "¿"}
  word_classes:
    article: [el, la, los, las, lo]
    indefinite article: [un, una, uno, unos, unas]
    preposition: [a, de, en, por, para, con, al, del, sobre, desde]
    conjunction: ["y", e, o, u, que]
    pronoun: [me, te, se, le, les, lo, la, los, las, nos]
  contractions: {de el: del, a el: al}
  euphony:  # a word, what the next word begins with, and the form that is due
    - ["y", "h?[ií](?![aeoáéó])", e]
    - [o, "h?[oó]", u]
  laughter:
    - ["(?=.{5})(?=.*j.*j)(?=.*a.*a)[jas]*[ja]{4}[jas]*", "ja"]
    - ["(?=.{5})(?=.*j.*j)(?=.*e.*e)[je]+", "je"]
    - ["(?=.{5})(?=.*j.*j)(?=.*i.*i)[ji]+", "ji"]
  informal_rules:  # left, typed, right, meant; a space is the edge of the word
    - ["", k, "", qu]
    - ["", k, "", c]
    - ["", k, "", que]
    - ["", k, "", ca]
    - ["", q, "", qu]
    - ["", q, "", que]
    - ["", q, "", qué]
    - ["", x, "", ch]
    - [" ", x, "", por]
    - [" ", p, q, por]
    - [" ", p, k, por]
    - ["", w, "", gu]
    - ["", w, "", bu]
    - ["", "y", "", ll]
    - ["", i, " ", "y"]
    - ["", b, "", v]
    - ["", v, "", b]
    - [" ", "", "", h]
    - [" ", d, "", de]
    - [" ", t, "", te]
    - [" ", m, "", me]
    - [" ", s, "", es]
    - [" ", s, " ", se]
    - [a, o, " ", do]
    - [a, os, " ", dos]
    - [i, o, " ", do]
    - [í, o, " ", do]
    - ["", "2", " ", dos]
    - ["", "100", "", cien]
  slang:
    pa: para
    pal: para el
    to: todo
    toa: toda
    na: nada
    mu: muy
    pos: pues
    ps: pues
    porfa: por favor
    porfi: por favor
    finde: fin de semana
    peli: película
    profe: profesor
    insti: instituto
    cumple: cumpleaños
    toy: estoy
    ta: está
    tas: estás
    amos: vamos
    ke: que
    ak: acá
    ntonces: entonces
    tonces: entonces
  abbreviations:
    tb: también
    tmb: también
    tbn: también
    tp: tampoco
    tmp: tampoco
    tq: te quiero
    tk: te quiero
    tqm: te quiero mucho
    tkm: te quiero mucho
    bss: besos
    bn: bien
    dnd: dónde
    cdo: cuando
    msj: mensaje
    xa: para
    xo: pero
    xfa: por favor
    ntp: no te preocupes
    nse: no sé
    info: información
    hrs: horas
