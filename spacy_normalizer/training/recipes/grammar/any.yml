# What every language's grammar starts from. docs/grammar.md explains the notation.
tight_marks: ",."
edits:  # the first that fits names an edit of the tagger; a language's own come before these
  - {id: comma.missing, when: "insert new=,", kind: punctuation, message: A comma is missing here.}
  - {id: comma.extra, when: "delete old=,", kind: punctuation, message: No comma is needed here.}
  - {id: order, when: swap, message: "The order of these words is “{new}”."}

  - {id: determiner.missing, when: insert Pos=DET, message: "The determiner “{new}” is missing."}
  - {id: preposition.missing, when: insert Pos=ADP, message: "The preposition “{new}” is missing."}
  - {id: pronoun.missing, when: insert Pos=PRON, message: "The pronoun “{new}” is missing."}
  - {id: verb.missing, when: insert Pos=AUX|VERB, message: "The verb “{new}” is missing."}
  - {id: word.missing, when: insert, message: "The word “{new}” is missing."}
  - {id: determiner.extra, when: delete Pos=DET, message: "The determiner “{old}” is not needed here."}
  - {id: preposition.extra, when: delete Pos=ADP, message: "The preposition “{old}” is not needed here."}
  - {id: pronoun.extra, when: delete Pos=PRON, message: "The pronoun “{old}” is not needed here."}
  - {id: word.extra, when: delete, message: "The word “{old}” is not needed here."}

  - {id: accent, when: accent, kind: accent, message: "The accents differ from those of “{new}”."}
  - {id: word.split, when: split, kind: split, message: "Written apart: “{new}”."}
  - {id: apostrophe, when: apostrophe, message: "The apostrophe matters here: write “{new}”."}
  - {id: verb.infinitive, when: form VerbForm=Inf, message: "Verb form: use the infinitive “{new}”."}
  - {id: verb.gerund, when: form VerbForm=Ger, message: "Verb form: use the gerund “{new}”."}
  - {id: verb.participle, when: form changes=VerbForm|Tense VerbForm=Part, message: "Verb form: use the participle “{new}”."}
  - {id: verb.subjunctive, when: form changes=VerbForm VerbForm=Sub, message: "Verb form: use the subjunctive “{new}”."}
  - {id: verb.tense, when: form changes=Tense, message: "Verb form: the tense here is that of “{new}”."}
  - {id: agreement.subject, when: form VerbForm=Fin|Sub, message: "Agreement: the subject calls for “{new}”."}
  - {id: agreement.gender, when: form changes=Gender Gender=Fem, message: "Agreement: use the feminine form “{new}”."}
  - {id: agreement.gender, when: form changes=Gender Gender=Masc, message: "Agreement: use the masculine form “{new}”."}
  - {id: agreement.number, when: form changes=Number Number=Sing, message: "Agreement: use the singular form “{new}”."}
  - {id: agreement.number, when: form changes=Number Number=Plur, message: "Agreement: use the plural form “{new}”."}
  - {id: determiner.choice, when: Pos=DET, message: "The determiner “{new}” fits here, not “{old}”."}
  - {id: preposition.choice, when: Pos=ADP, message: "The preposition “{new}” fits here, not “{old}”."}
  - {id: pronoun.choice, when: Pos=PRON, message: "The pronoun “{new}” fits here, not “{old}”."}
  - {id: word.form, when: form, message: "Word form: use “{new}” here."}
  - {id: word.choice, when: replace, kind: real_word, message: "A real word, but “{new}” fits here."}
