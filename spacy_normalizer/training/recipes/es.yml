# What the Spanish pack is built from. The lists under `language` are model-written.
# Each text has: its weight; the words held out for fitting rankers; the fold that lacks all of it, if any,
# or "both" if a labelled set quotes it; and how many independent, edited witnesses to a word it counts as.
texts:
  commonvoice: [1.5, 5000, null, 1]
  ntrex: [3, 8000, null, 1]
  tatoeba: [3, 60000, null, 1]
  wikipedia-crawls: [2.2, 90000, 0, 3]
  wikipedia-mixed: [2.2, 170000, 1, 4]
  xquad: [3, 4000, 1, 1]
  truthfulqa: [1, 0, null, 0]
  chitchat: [1, 2000, null, 1]
  storybooks: [3, 700, 0, 1]
  conha19: [0.5, 15000, 0, 1]
  eltec: [0.5, 15000, 1, 1]
  textbox: [0.5, 8000, null, 1]
  mananeras: [0.6, 25000, 1, 1]
  parlamint-es: [0.55, 35000, null, 1]
  cantemist: [1, 120000, 0, 3]
  cardioccc: [1, 43000, 0, 2]
  disease-ontology: [0.7, 8000, 0, 1]
  medlineplus: [1.5, 35000, 0, 1]
  tico19: [2, 7000, 0, 1]
  debian-handbook: [2, 11000, 1, 1]
  django-docs: [2, 1500, 1, 1]
  gnome-user-docs: [1.5, 5000, 1, 1]
  guides: [2, 30000, both, 1]
  php-manual: [1, 70000, both, 1]
  openstax-estadistica: [1.5, 20000, 1, 1]
  openstax-fisica-universitaria: [1.5, 30000, 1, 1]
  openstax-precalculo: [1.5, 15000, 1, 1]
  openstax-quimica: [1.5, 25000, 1, 1]
cloze: {words: 18000, stems: 4096, endings: 3072, examples: 17000000}
treebanks: [ancora3-eagles-train]
treebank_texts: [ancora3-eagles-train, es_gsd-ud-dev, es_gsd-ud-test]
hunspell: [es_ES]
least_form_zipf: -2.5
terms: [drugs, medical]
crowd_dictionary: es
corrected_texts: [es-commits]
foreign: {en: 20000, fr: 3000, it: 2000, de: 2000}
sizes: {vocabulary: 100000, lower: 3100000, word_class: 0, letters: 200000, least_zipf: 1.9, modifiers: 200}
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

domain: [es-commits, es-learner-spelling, es-learner-grammar]
# Pages by the Tesseract model that reads them. People often leave it set to English.
printed: {pages: {spa: 230, eng: 16}, blur: 0.062, wear: [8, 1, 1]}
profiles:  # training/training_data.py explains these
  typing:
    labelled: [es-learner-spelling, es-commits]
    edited: [es-commits]
    mines_pairs: true
    styles: {slips: 45, misspellings: 30, unaccented: 25}
    careless_words: 300000
    lone_errors:
      {slip: 11000, misspelling: 9000, neighbour: 3000, homophone: 7000, doubled: 400, run_together: 1500,
       apart: 600}
    odd_text: {fragment: 40000, unexpected: 5000, coined_name: 1500}
    weights:
      {right: 4.2, unfamiliar: 1.2, slips: 3, misspellings: 1.5, unaccented: 2, es-learner-spelling: 2.5,
       es-commits: 8, slip: 2, misspelling: 2, neighbour: 0.1, homophone: 0.36, doubled: 0.3,
       run_together: 0.4, apart: 0.15, fragment: 1.5, unexpected: 0.15, coined_name: 0.1}
    tuning: {trees: 800, learning_rate: 0.06, unlabelled: 0.26}
  social:
    labelled: [es-tweets]
    pairs_from: [es-learner-spelling]
    right_words: 250000
    styles: {slips: 12, misspellings: 13, informal: 45, unaccented: 8}
    careless_words: 160000
    lone_errors: {run_together: 1500}
    weights: {right: 1, unfamiliar: 0.3, informal: 1, es-tweets: 12}
    tuning: {trees: 450, learning_rate: 0.06, l2: 60}
  ocr:
    labelled: [es-printed]
    joined: [1, 1, 1, 4]
    right_words: 300000
    styles: {misreadings: 100, one_scanner: 70, line_ends: 16, long_s: 2, pdf: 4}
    careless_words: 420000
    weights: {right: 6, unfamiliar: 2, es-printed: 4}
    tuning: {trees: 600, learning_rate: 0.06}
    misreadings: {s: [f], ñ: [fi, ii], á: [å, ä, "4"], ó: [ö, "6"], ú: [ü], é: [ë], í: [ï]}
    old_spellings:  # packs/old_spellings.py explains them
      words: {á: a, é: e, ó: o, ú: u, à: a, ò: o, è: e, fué: fue, fuí: fui, dió: dio, vió: vio}
      plain: [
        "[x>j]", "[x>g]", "[ç>z]", "[ç>c]", "s[s>]", "[qu>cu]", "[qü>cu]", "[z>c]e", "[z>c]i", "[g>j]e", "[g>j]i",
        "[j>g]e", "[j>g]i", "[ph>f]", "[th>t]", "[ch>c]r", "[y>i]", "[y>í]", "[v>b]", "[b>v]", "e[s>x]t", "e[s>x]p",
        "e[s>x]c", "[ct>t]", "[pt>t]", "[ff>f]", "[mm>m]",
      ]
      doubtful: [
        " [>h]", " [h>]", "[u>v]", "[u>b]", "[v>u]", "[i>y]", "[i>j]", "[z>s]", "[s>z]", "[s>c]", "[c>z]", "[n>m]b",
        "[n>m]p", "[m>n]", "[t>ct]", "[t>pt]", "[c>cc]", "[n>gn]", "[nn>n]", "[ll>l]", "[rr>r]", "[sc>c]", " [s>es]",
        "[a>á]", "[e>é]", "[i>í]", "[o>ó]", "[u>ú]", "[á>a]", "[é>e]", "[í>i]", "[ó>o]", "[ú>u]",
        "[à>á]", "[è>é]", "[ì>í]", "[ò>ó]", "[ù>ú]", "[à>a]", "[è>e]", "[ì>i]", "[ò>o]", "[ù>u]",
      ]
grammar:  # training/grammar/grammar_data.py explains these
  words: 26000000
  texts: {tatoeba: 1.3, parlamint-es: 0.8, mananeras: 0.7}  # what a text's weight is multiplied by
  corrections: [es-essays, es-commits]
  edited: [es-commits]
  weights: {right: 7, es-essays: 3.5, es-commits: 0}
  unlabelled: 0.15  # teachers let many errors pass
  right_words: 400000
  confused:  # model-written
    [[el, la, los, las, lo], [un, una, uno, unos, unas], [a, de, en, por, para, con], [al, a], [del, de], [al, el],
     [me, te, se, le, les, nos], [le, lo, la], [les, los, las], [es, está], [son, están], [soy, estoy],
     [eres, estás], [somos, estamos], [era, estaba], [eran, estaban], [fue, estuvo], [fueron, estuvieron],
     [ser, estar], [sido, estado], [sea, esté], [hay, está], [hay, están], [es, tiene], [soy, tengo], [muy, mucho],
     [tan, tanto], [bien, bueno], [mal, malo], [pero, sino], [que, quien], [qué, cuál], [gran, grande],
     [sé, conozco], [sabe, conoce], [saber, conocer], [a, ha], [e, he], [haya, halla], [hayan, hallan]]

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
  reduplicates: false
  free_variants: [["íac(?=[oa]s?$)", "iac"]]  # the Academy allows both stresses in every word with this suffix
  loan_endings: [s, es, ear, ea, ean, eo, eado, eada, eados, eadas, eando, ero, era, eros, izar, able]
  opposite_prefixes:  # each with the one that it may be mistaken for
    [[a, ""], [an, ""], [in, ""], [im, ""], [i, ""], [ir, ""], [des, ""], [dis, ""], [de, ""], [anti, ""],
     [hipo, hiper], [ab, a], [in, ex], [im, ex], [inter, intra], [micro, macro], [endo, exo], [des, re]]
  slurs:
    - "(?:sudaca|negrata|marica|mariquita|joto|bollera|tortillera|panchito|subnormal|mong[oó]lic[ao]|travelo|moraco)s?"
    - "maric[oó]n(?:a|es|azo)?"
  offensive:
    - "(?:put[ao]|put[ií]sim[ao]|hij[ao]s?deputa|hijoputa|hijueputa|mierda|coño|polla|verga|culo|culero|carajo|pendej[ao]|pendejada|mamada|follada|ojete|chocho)s?"
    - "(?:zorra|pinche|bolud[ao]|pelotud[ao])s?"
    - "cabr[oó]n(?:a|as|es|azo)?|gilipolla.*|gilipollez|coj[oó]n(?:es)?|ching[aoóu].*|(?:jod(?:e|er|ido|ida|idos|idas|an|as|es|en|iendo)|j[oó]dete)|foll(?:ar|ando|ado|amos|an|as|a|ó|é|ad)(?:me|te|la|lo|se)?"
  opening_marks: {"!": "¡", "?": "¿"}
  word_classes:
    article: [el, la, los, las, lo]
    indefinite article: [un, una, uno, unos, unas]
    preposition: [a, de, en, por, para, con, al, del, sobre, desde]
    conjunction: ["y", e, o, u, que]
    pronoun: [me, te, se, le, les, lo, la, los, las, nos]
  alternatives:  # words of different lemmas that learners put for one another
    [[es, está], [son, están], [soy, estoy], [eres, estás], [somos, estamos], [era, estaba], [eran, estaban],
     [fue, estuvo], [fueron, estuvieron], [ser, estar], [sido, estado], [sea, esté], [muy, mucho], [bien, bueno]]
  auxiliaries:  # and the features of the verb after them
    - [[he, has, ha, hemos, habéis, han, había, habías, habíamos, habían, habrá, habrán, habría, habrían, haya,
        hayan, hubiera, hubieran, hubiese, haber, habiendo], {VerbForm: Part, Number: Sing, Gender: Masc}]
    - [[puedo, puedes, puede, podemos, pueden, podía, podían, pude, pudo, podría, podrá, debo, debes, debe,
        debemos, deben, debería, quiero, quieres, quiere, queremos, quieren, quería, suelo, suele, suelen, solía,
        necesito, necesita, necesitamos], {VerbForm: Inf}]
    - [[a, de, para, sin, por, al], {VerbForm: Inf}]
  subject_words:  # as subjects; those with no features take either number
    - [[yo], {Number: Sing, Person: "1"}]
    - [[tú], {Number: Sing, Person: "2"}]
    - [[él, ella, usted, nadie, alguien], {Number: Sing, Person: "3"}]
    - [[nosotros, nosotras], {Number: Plur, Person: "1"}]
    - [[ellos, ellas, ustedes], {Number: Plur, Person: "3"}]
    - [[mayoría, parte, mitad, resto, grupo, total, número, par, serie, ciento, día, días, año, años, semana,
        mes, noche, tarde, mañana, vez, veces, lunes, martes, miércoles, jueves, viernes, sábado, domingo, sábados,
        domingos, mañanas, tardes, noches, verano, invierno, otoño, primavera], {}]
  first_person_endings: [[o, ar]]
  first_person_possessives: [mi, mis]
  before_first_person: ["no", nunca, siempre, ya, también, tampoco, me, te, le, les, lo, la, los, las, nos, os]
  before_subject: [gustar, encantar, interesar, fascinar, doler, apetecer, molestar, importar]
  keep_gender: &stressed_a
    [agua, águila, alma, área, arma, aula, ave, hambre, hacha, hada, ala, ancla, asma, acta, alba, alga, ansia,
     arca, arpa, aura, haba, hampa, ánima, ánfora, álgebra, ascua, asta, anca, alza]
  either_gender: "(?:(?!(?:re|entre|con|auto)(?:vista|quista|pista)).{3,}ista|modelo|testigo|piloto|miembro|soldado|colega|\
    bebé|j[oó]ven|cónyuge|rehén|mártir|intérprete|líder|juez|estudiante|cantante|paciente|cliente|agente|\
    adolescente|asistente|gerente|representante|terapeuta|astronauta|pediatra|psiquiatra|idiota|\
    atleta|poeta|guía|guardia|policía|espía|cura|capital|cometa|editorial|frente|corte|radio|orden)(?:e?s)?"
  before_kept_gender:
    {la: el, este: esta, ese: esa, aquel: aquella, otro: otra, mucho: mucha, poco: poca, tanto: tanta,
     mismo: misma, nuestro: nuestra}
  hints:
    - [*stressed_a, It is feminine and takes “el” or “un” only because it begins with a stressed a.]
    - [[está, están, estoy, estás, estamos, estaba, estaban, estuvo, estuvieron, estar, estado, esté],
       “Estar” tells where something is or what state it is in.]
    - [[es, son, soy, eres, somos, era, eran, fue, fueron, ser, sido, sea],
       “Ser” tells what something is or is like and what time it is.]
    - [[muy, mucho], “Muy” goes before an adjective or adverb and “mucho” with a verb or noun.]
    - [[bien, bueno], “Bien” describes a verb and “bueno” a noun.]
  optional_words: [yo, tú, él, ella, nosotros, nosotras, vosotros, vosotras, ellos, ellas, usted, ustedes]
  spoken_digits: []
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
