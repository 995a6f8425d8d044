# What the English pack is built from. The lists under `language` are model-written.
texts:  # weight, and words held out for fitting rankers
  commonvoice: [2, 30000]
  ntrex: [2, 4000]
  onestopenglish: [3, 20000]
  sotu: [2, 35000]
  tatoeba: [2, 150000]
  tico19: [1, 4000]
  wikipedia: [1, 800000]
treebanks: [en_ewt-ud-train]
inflections: unimorph-eng
hunspell: [en_US, en_GB]
rare_words: [american-english-huge, british-english-huge]
foreign: {fr: 4000, es: 4000, de: 4000, it: 3000, pt: 2000}
endings: {"'s": 1.75, "s": 3.0, "'ll": 3.5, "'d": 3.5, "'ve": 4.0}
sizes: {vocabulary: 100000, lower: 3900000, least_zipf: 1.9, modifiers: 200}

domain: [en-web, en-tweets, en-ocr-news, en-ocr-book]
profiles:
  typing:
    labelled: {en-web: 2.02}
    pairs: [en-pairs-toefl, en-pairs-wikipedia]
    clean_weight: 1.01
    styles: {slips: 18, misspellings: 82}
    noisy_words: 1000000
    tuning: {trees: 400, in_plain: [1.1, -0.15], in_edited: [-2.0, -3.5], for_inflection: -4}
  social:
    labelled: {en-tweets: 6, en-web: 0.3}
    pairs: [en-pairs-toefl]
    clean_weight: 2.01
    styles: {slips: 25, misspellings: 20, informal: 35}
    noisy_words: 350000
    tuning: {trees: 400, l2: 25, in_plain: [0.3, 0], in_edited: [0.3, -1.0]}
  ocr:
    labelled: {en-ocr-news: 2, en-ocr-book: 2}
    clean_weight: 2.01
    styles: {misreadings: 100}
    noisy_words: 150000
    tuning: {trees: 400, in_edited: [-0.5, -2.0]}
  learner:
    labelled: {en-web: 0.5}
    pairs: [en-pairs-toefl, en-pairs-wikipedia]
    clean_weight: 1.01
    styles: {slips: 8, misspellings: 27, grammar: 65}
    noisy_words: 450000
    tuning: {trees: 400, learning_rate: 0.08, l2: 20, in_edited: [-1.0, -1.0], for_grammar: 0.3}

language:
  letters: abcdefghijklmnopqrstuvwxyz
  vowels: aeiouy
  keyboard: [qwertyuiop, asdfghjkl, zxcvbnm]
  sounds:
    - ["^(?:kn|gn|pn)", "n"]
    - ["^wr", "r"]
    - ["^ps", "s"]
    - ["^who", "ho"]
    - ["^wh", "w"]
    - ["mb$", "m"]
    - ["ph", "f"]
    - ["(?<=[aeiou])gh", ""]
    - ["gn(?=s?$|ed$)", "n"]
    - ["t?ch", "C"]
    - ["sh|(?<=.)(?:[tcs]|ss)i(?=[aou])", "S"]
    - ["th", "T"]
    - ["d?g(?=[eiy])", "j"]
    - ["s?c(?=[eiy])|z", "s"]
    - ["qu", "kw"]
    - ["x", "ks"]
    - ["[cq]", "k"]
    - ["(?<=[aeiou])w(?![aeiou])", "u"]
    - ["(?<=[ao])u?l(?=[kmfd])", ""]
    - ["(?<=.)h", ""]
    - ["(?<=..)e(?=[ds]?$)", ""]
    - ["ea|ie|ei|ee|y", "i"]
    - ["oo|ou|eu", "u"]
    - ["oa", "o"]
    - ["ai", "a"]
  variants:  # British and American spellings of one word
    - ["our", "or"]
    - ["is(?=e|ing|ation|ab)", "iz"]
    - ["ys(?=e|ing)", "yz"]
    - ["(?<=..[tb])re(?=s?$)", "er"]
    - ["(?<=...[aeiu])ll(?=ed|ing|er|or|ous|ment|ful|s?$)", "l"]
    - ["ence", "ense"]
    - ["ogue", "og"]
    - ["(?<=.)[ao]e(?=..)", "e"]
    - ["mme", "m"]
    - ["(?<=dg)e(?=ment)|(?<=^ag)e(?=ing)", ""]
    - ["(?<=^gr)e(?=y)", "a"]
    - ["(?<=^practi)s", "c"]
    - ["(?<=^s)c(?=eptic)", "k"]
    - ["(?<=^t)y(?=re)", "i"]
    - ["(?<=mo)u(?=l[dt])", ""]
    - ["(?<=ward)s$", ""]
    - ["(?<=^(?:lear|..bu)n)t$|(?<=dream)t$|(?<=spoil)t$|(?<=burn)t$", "ed"]
  offensive:
    - ".*(?:fuck|shit(?!ake)|nigg(?:er|a(?!rd))|faggot|cocksuck|asshole|arsehole|bitch|whore(?!s?d)).*"
    - "(?:cunt|twat|wank|slut|piss|jizz|dildo|blowjob|handjob|dickhead|bollock|bugger|goddamn|bastard)(?:s|es|ed|er|ers|ing|in|ty|y)?"
    - "(?:fag|dyke|kike|spic|chink|gook|coon|wop|dago|paki|jap|wog|negro|retard|tranny|homo|wetback|darkie|squaw|raghead|towelhead)s?"
    - "(?:ass|arse|dumbass|jackass|cock|dick|prick|tit|boob|cum|crap|turd|douche|douchebag|skank)(?:s|es)?"
    - "pussy|pussies|titty|titties|trannies|negroes|retarded|crappy|asswipe|honky"
  word_classes:
    article: [a, an, the]
    preposition: [of, in, to, for, "on", with, at, by, from, about, into]
    determiner: [this, these, that, those]
    quantifier: [much, many]
    copula: [am, is, are]
  euphony:  # a word, what the next word begins with, and the form that is due
    - [a, "(?!(?:and|or|is|are|as|at|in|of|on|if|an|one|once|oui.*)$|e[uw])[aeio]|un[^ia]|uni[mn]|u[dglmp]|ur[bgn]|ush|utt|hour|honest|honou?r|heir", an]
    - [an, "[b-df-gj-np-tv-z][a-z]*[aeiouy]|h(?!our|on|eir|erb|istor|om|otel|abit|ero|yp)[aeiouy]|uni[^mnd]|us[aeu]|e[uw]|onc?e$", a]
  laughter:
    - ["(?=.{5})a*(?:h+a+){2,}h*", "haha"]
    - ["(?=.{5})e*(?:h+e+){2,}h*", "hehe"]
  informal_rules:  # left, typed, right, meant; a space is the edge of the word
    - [i, "n", " ", ng]
    - ["", z, " ", s]
    - [" ", d, "", th]
    - ["", f, " ", th]
    - ["", a, " ", er]
    - ["", ah, " ", er]
    - ["", k, "", c]
    - ["", ew, "", oo]
    - ["", u, "", ou]
    - ["", u, "", oo]
    - ["", u, "", you]
    - ["", u, "", o]
    - ["", ite, " ", ight]
    - ["", x, "", ks]
    - ["", w, "", wh]
    - ["", "2", "", to]
    - ["", "2", "", too]
    - ["", "4", "", for]
    - ["", "4", "", fore]
    - ["", "8", "", ate]
    - ["", "8", "", eat]
    - ["", "8", "", ait]
    - ["", "1", "", one]
    - [" ", b, "", be]
    - [" ", c, " ", see]
    - [" ", r, " ", are]
    - [" ", "y", " ", why]
  slang:
    abt: about
    bday: birthday
    bcuz: because
    bcoz: because
    coz: because
    cos: because
    dunno: don't know
    gimme: give me
    lemme: let me
    plz: please
    prob: probably
    srsly: seriously
    sry: sorry
    thx: thanks
    thnx: thanks
    thru: through
    altho: although
    tonite: tonight
    wud: would
    cud: could
    shud: should
    wat: what
    wut: what
    luv: love
    msg: message
    pic: picture
    pics: pictures
    ppl: people
    rly: really
    def: definitely
    obv: obviously
    convo: conversation
  abbreviations:
    afaik: as far as I know
    asap: as soon as possible
    atm: at the moment
    bf: boyfriend
    brb: be right back
    btw: by the way
    fyi: for your information
    gf: girlfriend
    govt: government
    hbd: happy birthday
    hbu: how about you
    idc: I don't care
    idk: I don't know
    ikr: I know right
    ily: I love you
    imho: in my humble opinion
    imo: in my opinion
    irl: in real life
    jk: just kidding
    lmk: let me know
    ngl: not going to lie
    np: no problem
    nvm: never mind
    ofc: of course
    omw: on my way
    rn: right now
    tbh: to be honest
    ttyl: talk to you later
    ty: thank you
    wbu: what about you
