# What the English pack is built from. The lists under `language` are model-written.
# Each text has: its weight; the words held out for fitting rankers; the fold that lacks all of it, if any,
# or "both" if a labelled set quotes it; and how many independent, edited witnesses to a word it counts as.
texts:
  commonvoice: [2, 25000, null, 1]
  ntrex: [2, 4000, null, 1]
  onestopenglish: [3, 20000, 0, 1]
  sotu: [1.5, 20000, 1, 1]
  tatoeba: [2, 110000, null, 1]
  tico19: [1, 4000, 0, 1]
  wikipedia: [1, 330000, null, 6]
  storybooks: [2, 15000, 1, 1]
  recipes: [1.5, 6000, 0, 1]
  cataclysm-dda: [1, 16000, 1, 1]
  casino: [1, 5000, 0, 0]
  changelog-podcasts: [1, 120000, 1, 2]
  chitchat: [1, 20000, 0, 0]
  committees: [1, 25000, 0, 1]
  crd3: [0.8, 60000, 0, 0]
  oasst: [1.3, 120000, null, 1]
  persona-chat-synthetic: [1, 10000, 1, 0]
  sgd: [0.6, 10000, 1, 0]
  clinical-trials: [0.8, 90000, 0, 3]
  craft: [0.8, 35000, 0, 1]
  medquad: [0.7, 60000, 0, 2]
  openstax-anatomy-physiology: [1, 35000, 0, 1]
  openstax-microbiology: [1, 30000, 0, 1]
  openstax-nursing: [1, 45000, 0, 1]
  openstax-biology: [1, 30000, 1, 1]
  openstax-chemistry: [1, 20000, 1, 1]
  openstax-college-success: [2, 15000, 1, 1]
  openstax-intellectual-property: [1.5, 6000, 1, 1]
  openstax-psychology: [1.5, 20000, 1, 1]
  plos: [1, 70000, 1, 2]
  irish-statutes: [0.6, 15000, 0, 1]
  scotus: [1, 40000, 0, 1]
  18f-handbook: [2, 60000, both, 1]
  django-docs: [2.5, 19000, 1, 1]
  postgresql-docs: [2, 39000, 1, 1]
cloze: {words: 21000, stems: 2048, endings: 2048, examples: 28000000}
treebanks: [en_ewt-ud-train]
inflections: unimorph-eng
hunspell: [en_US, en_GB]
rare_words: [american-english-huge, british-english-huge]
terms: [drugs, medical, british]
misspellings: [codespell, en-pairs-wikipedia]
corrected_texts: [en-commits]
pronunciations: cmudict
foreign: {fr: 4000, es: 4000, de: 4000, it: 3000, pt: 2000}
endings: {"'s": 1.75, "s": 3.0, "'ll": 3.5, "'d": 3.5, "'ve": 4.0}
sizes: {vocabulary: 100000, lower: 3600000, word_class: 0, letters: 200000, least_zipf: 1.9, modifiers: 200}
dialects: {en-US: en_US, en-GB: en_GB}

domain: [en-web, en-commits]
printed: {pages: {eng: 90}, blur: 0.062, wear: [2, 1, 1]}  # pages by the Tesseract model that reads them
profiles:  # training/training_data.py explains these
  typing:
    labelled: [en-web, en-commits]
    edited: [en-commits]
    pairs: [en-pairs-toefl, en-pairs-wikipedia]
    styles: {slips: 15, misspellings: 85}
    right_words: 1700000
    careless_words: 450000
    lone_errors:
      {slip: 9000, misspelling: 9000, neighbour: 5000, homophone: 9000, doubled: 600, run_together: 2400,
       apart: 1200}
    odd_text: {fragment: 60000, unexpected: 8000, abbreviation: 3000, coined_name: 3000, compound: 2000}
    weights:
      {right: 9, unfamiliar: 6, slips: 1, misspellings: 3.5, en-web: 3, en-commits: 0.5, slip: 0.8,
       misspelling: 0.8, neighbour: 0.05, homophone: 0.45, doubled: 0.3, run_together: 0.4, apart: 0.15, fragment: 4,
       unexpected: 0.3, abbreviation: 0.2, coined_name: 0.15, compound: 0.2}
    tuning: {trees: 800, learning_rate: 0.06, unlabelled: 0.15}
  social:
    labelled: [en-tweets, en-web]
    pairs: [en-pairs-toefl]
    right_words: 400000
    styles: {slips: 25, misspellings: 20, informal: 35}
    careless_words: 300000
    lone_errors: {run_together: 2500}
    weights: {right: 2, unfamiliar: 0.8, informal: 0.6, slips: 0.4, misspellings: 0.4, en-tweets: 14, en-web: 0.3}
    tuning: {trees: 500, l2: 60}
  ocr:
    labelled: [en-ocr-news, en-ocr-book, en-printed]
    right_words: 400000
    joined: [1, 1, 1, 1, 2, 6]
    styles: {misreadings: 100, one_scanner: 12, line_ends: 16, long_s: 2, pdf: 5}
    careless_words: 240000
    weights: {right: 1.6, unfamiliar: 0.5, misreadings: 0.5, one_scanner: 0.5, line_ends: 0.5, long_s: 0.5, pdf: 0.5,
      en-ocr-news: 4, en-ocr-book: 6, en-printed: 1}
    jargon: [0.02, 0.05, 0.15, 0.15]
    tuning: {trees: 520, learning_rate: 0.075, l2: 40, unlabelled: 0.35, bagging: 0.6}
    misreadings: {s: [f]}
    old_spellings:  # packs/old_spellings.py explains them
      plain: [
        "c[k>] ", "c[k>]s", "[e>] ", "[es>s] ", "[ie>y] ", "l[l>] ", "n[ne>] ", "t[te>] ", "p[pe>] ", "r[re>] ",
        "d[de>] ", "m[me>] ", "l[le>] ", "['d>ed] ", "[eth>s] ", "e[th>s] ", "[ti>ci]e", "o[w>u]", "h[ew>ow]",
        "[our>or]", "e[x>ct]i", "[z>s]e", " [in>en]", " [im>em]", "[oak>oke]", "[eat>ete] ", "[eam>eme] ", "[y>i]",
        "[ph>f]", "n[ck>k]", "[oa>o]t",
      ]
      doubtful: [
        "[u>v]", "[v>u]", " [i>j]", "[vv>w]", "[i>y]", "[e>ea]", "[ea>e]", "[ee>ea]", "[ee>ie]", "[ea>ee]", "[ei>ie]",
        "[ie>ei]", "[ie>ee]", "[ou>o]", "[au>a]n", "[oo>o]", "[o>oo]", "[c>s]e", "[s>c]e", "[>e] ", "[t>ed] ",
        "['t>ed] ", "[est>] ", "[st>] ", " [en>in]", "[ll>l]", "[l>ll]", "[tt>t]", "[pp>p]", "[ss>s]", "[que>c] ",
      ]
grammar:  # training/grammar/grammar_data.py explains these
  words: 28000000
  texts:  # what a text's weight is multiplied by
    {tatoeba: 1.6, onestopenglish: 1.3, wikipedia: 0.7, oasst: 1.3, chitchat: 0.3, casino: 0.3, crd3: 0.3,
     changelog-podcasts: 0.6, clinical-trials: 0.6, irish-statutes: 0.6}
  corrections: [en-proofread, en-students, en-chats, en-papers, en-commits]
  edited: [en-proofread, en-commits]
  weights: {en-proofread: 2, en-students: 4, en-chats: 4, en-commits: 0}
  confused:  # model-written
    [[a, an, the], [of, in, to, for, "on", with, at, by, from, about, into], [this, these], [that, those],
     [much, many], [less, fewer], [am, is, are], [was, were], [has, have], [don't, doesn't], [isn't, aren't],
     [wasn't, weren't], [haven't, hasn't], [who, which], [that, what], [than, then], [than, that], [as, like],
     [since, for], [during, while], [its, their], [it, they], [it, them], [i, me], [he, him], [she, her],
     [we, us], [they, them], [them, their], [you, your], [me, my], [another, other], [good, well], [no, not],
     [is, has], [are, have], [is, does], [are, do], [say, tell], [said, told], [says, tells], [make, do],
     [made, did], [making, doing], [affect, effect], [affects, effects], [affected, effected],
     [affecting, effecting], [lose, loose], [advice, advise], [breath, breathe], [life, live], [accept, except],
     [rise, raise], [learn, teach], [borrow, lend], [few, little], [every, all], [very, much], [so, such]]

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
  opposite_prefixes:  # each with the one that it may be mistaken for
    [[a, ""], [an, ""], [un, ""], [in, ""], [im, ""], [il, ""], [ir, ""], [non, ""], [dis, ""], [de, ""], [anti, ""],
     [mis, ""], [hypo, hyper], [ab, ad], [in, ex], [im, ex], [inter, intra], [micro, macro], [endo, exo], [de, re], [de, en]]
  slurs:
    - ".*(?:nigg(?:er|a(?!rd)|uh)|faggot).*"
    - "(?:fag|dyke|kike|spic|chink|gook|coon|wop|dago|paki|jap|wog|negro|retard|tranny|homo|wetback|darkie|squaw|raghead|towelhead)s?"
    - "trannies|negroes|retarded|honky"
  offensive:
    - ".*(?:fuck|shit(?!ake)|cocksuck|asshole|arsehole|bitch|whore(?!s?d)).*"
    - "(?:cunt|twat|wank|slut|piss|jizz|dildo|blowjob|handjob|dickhead|bollock|bugger|goddamn|bastard)(?:s|es|ed|er|ers|ing|in|ty|y)?"
    - "(?:ass|arse|dumbass|jackass|cock|dick|prick|tit|boob|cum|crap|turd|douche|douchebag|skank)(?:s|es)?"
    - "pussy|pussies|titty|titties|crappy|asswipe"
  word_classes:
    article: [a, an, the]
    preposition: [of, in, to, for, "on", with, at, by, from, about, into]
    determiner: [this, these, that, those]
    quantifier: [much, many]
    copula: [am, is, are]
  alternatives:  # words of different lemmas that learners put for one another
    [[don't, doesn't], [isn't, aren't], [wasn't, weren't], [haven't, hasn't], [less, fewer], [was, were], [has, have]]
  auxiliaries:  # and the features of the verb after them
    - [[do, does, did, don't, doesn't, didn't, can, can't, cannot, could, couldn't, will, won't, would, wouldn't,
        shall, should, shouldn't, must, mustn't, may, might, i'll, you'll, he'll, she'll, we'll, they'll, let's],
       {VerbForm: Inf}]
    - [[have, has, had, having, haven't, hasn't, hadn't, i've, you've, we've, they've], {VerbForm: Part, Tense: Past}]
    - [[for, of, in, about, without, by, from, at, "on", enjoy, enjoys, enjoyed, avoid, avoided, finish, finished,
        suggest, suggested, imagine, mind, keep, keeps, kept], {Ending: ing}]
  definiteness: [[[the], Def], [[a, an], Ind]]
  plain_verb: {VerbForm: Inf}
  subjunctives:
    were: [if, wish, wished, wishes, though, unless, suppose, rather]
    be: [that, lest, if, whether]
  subject_words:  # as subjects; those with no features take either number
    - [[i], {Number: Sing, Person: "1"}]
    - [[he, she, it, this, one, each, everyone, everybody, everything, someone, somebody, something, anyone,
        anybody, anything, nobody, nothing, news], {Number: Sing, Person: "3"}]
    - [[we, you, they, these, those, both, many, several, few, people, police], {Number: Plur, Person: "3"}]
    - [[none, some, all, most, half, any, number, lot, lots, plenty, majority, minority, rest, couple, pair,
        dozen, total, variety, range, percent, percentage, proportion, third, quarter, part, group, family,
        team, staff, crew, crowd, government, committee, company, class, audience, public, band, data, media,
        series, species, means, fish, sheep, aircraft, personnel, years, months, weeks, days, hours, minutes,
        miles, dollars, pounds, physics, mathematics, economics, politics, statistics, ethics], {}]
  number_words:  # the number that they ask of a noun
    - [[a, an, one, each, every, another, this], Sing]
    - [[these, those, many, several, few, both, various, numerous, two, three, four, five, six, seven, eight,
        nine, ten, one of, each of], Plur]
  hints:
    - [[less, fewer], “Fewer” is for things that can be counted.]
  spoken_digits: ["2", "4"]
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
