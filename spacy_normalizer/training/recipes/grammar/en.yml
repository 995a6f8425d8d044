# The grammar of English, model-written. docs/grammar.md explains the notation.
tight_marks: ",.;:!?"

edits:
  - id: article.definiteness
    when: replace old=the new=a|an
    reason: changes_meaning
    message: &either "“{new}” may fit better than “{old}”. Both are possible, with different meanings."
  - {id: article.definiteness, when: replace old=a|an new=the, reason: changes_meaning, message: *either}
  - {id: article.sound, when: replace old=a|an new=a|an, message: "Use “{new}” before the sound that follows."}
  - {id: article.missing, when: insert new=a|an|the, message: "The article “{new}” is missing."}
  - {id: article.extra, when: delete old=a|an|the, message: "The article “{old}” is not needed here."}
  - {id: verb.ing, when: form VerbForm=Part Tense=Pres, message: "Verb form: use the form in -ing, “{new}”."}
  - {id: agreement.subject, when: replace old=don't|doesn't|isn't|aren't|wasn't|weren't|hasn't|haven't VerbForm=Fin,
     message: "Agreement: the subject calls for “{new}”."}

rules:
  irregular.form:
    message: This word is irregular. Its form here is “{new}”.
    patterns: |
      [ $regularised ] => {1:irregular}
      $subject|$noun [ costed ] $article|is:NUM|$object|more|less|too => cost
      $nominative [ leaved|putted|teared|payed|waked ] => {1:irregular} @0
      $several|$possessive|her|the|some|both [ mans|childs|womans|wifes|foots|knifes|leafs|wolfs|mouses ] $end_of_phrase|$verb_only|$mostly_plain&!$nominal => {1:irregular} @0
    corrects: |
      Who [teached>taught] you to knit?
      It [costed>cost] more than the bike.
      They [leaved>left] before the speeches.
      Two [mans>men] were loading the van.
    leaves: The leaves of the mint are seeded with tiny hairs.
  pronoun.object_missing:
    message: The verb needs an object. Write “{new}”.
    patterns: |
      $start|please|and|just [ let ] know => let me | let us @0
      $start [ thank ] for => thank you @0
    corrects: |
      Please [let>let me] know the date.
      [Thank>Thank you] for the flowers.
    leaves: Please let her know the date.
  pronoun.subject_missing:
    message: The verb needs a subject. Write “{new}”.
    patterns: |
      $start|because|if [ is|was ] going|raining|snowing|possible|important|necessary|difficult|impossible to|$stop|that => it {1} @2
      $start i|we think|hope [ is|was ] going|raining|snowing|possible|important|necessary|difficult|impossible to|$stop|that => it {1} @2
      $start would|will [ be ] possible|better|okay|ok => it be @0
    corrects: |
      [Is>It is] raining.
      I think [is>it is] important to rest.
      Would [be>it be] possible to pay later?
    leaves: The question is important to us.
  verb.after_modal:
    message: After an auxiliary or “to”, use the bare infinitive “{new}”.
    patterns: |
      $modal|$do_not not? $adverb? [ $sure_third|$irregular_past|$irregular_participle|$past&$verb_only&!got ] => {1:plain} @0
      $start $nominative|$noun used to [ $sure_ing ] => {1:plain} @0
      $start|$wh did|does|do|$modal|$noun_or_modal|$do_not $subject $adverb? [ $third|$past ] => {1:plain} @1
      $nominative|you $modal $adverb? [ $past&$ends_in_ed ] $object_start => {1:plain} | have {1} @1
    corrects: |
      They wouldn't [sold>sell] the farm.
      We used to [living>live] by a canal.
      Did you [saw>see] the match?
      They would [asked>have asked] the neighbours.
    leaves: What she did surprised us all.
  verb.no_to:
    message: No “to” stands here before the verb. Write “{new}”.
    patterns: |
      $modal&!could not? [ to $plain ] => {2}
      $sure_clause|and|so|if&@title|when $subject must|might|may|will|can|could not? [ to $plain ] => {2}
      $start $noun_or_modal|could $subject [ to $plain ] => {2}
      let|lets|letting|make|makes|made $object|you|her [ to $plain ] => {2}
      had|i'd|you'd|we'd|would better|rather not? [ to $plain ] => {2} @0
      $start let's [ to $plain ] => {2}
    corrects: |
      You should [to call>call] her.
      We must [to leave>leave] early.
      Can I [to borrow>borrow] your ladder?
      My parents let me [to stay>stay] up late.
      You had better [to take>take] a coat.
      Let's [to go>go] outside.
    leaves: We did all we could to help.
  verb.to_missing:
    message: The verb needs “to” here. Write “{new}”.
    patterns: |
      $subject $adverb? need|needs|needed|try|plan|like|love|learned [ $sure_plain&!do ] => to {1} @2
      would|i'd|we'd like|love|prefer [ $mostly_plain&!help ] => to {1} @0.5
      want|wants|wanted|allow|allows|allowed|asked|told|advised|encouraged $object|you [ $sure_plain ] => to {1} @1.5
      in order [ $mostly_plain ] => to {1} @1
      $subject $do_not [ have ] $mostly_plain&!$nominal|$sure_plain => have to @1.5
      know|learn|knows how [ $sure_plain&!do&!have ] => to {1} @1.5
    corrects: |
      We need [explain>to explain] the delay.
      I would like [thank>to thank] the cook.
      She asked me [bring>to bring] a torch.
      He saved money in order [buy>to buy] a piano.
      You don't [have>have to] bring anything.
      Do you know how [explain>to explain] it?
    leaves: They need help with the harvest.
  verb.gerund_object:
    message: This calls for the form in -ing. Write “{new}”.
    patterns: |
      $subject|to|$do_not|$modal|$adverb $enjoys [ to $plain ] => {2:ing}
      would|do|don't you? mind [ to $plain ] => {2:ing}
      is|it's|not|isn't worth [ to $plain ] => {2:ing}
      keep|keeps|kept [ $sure_plain ] => {1:ing} @2
    corrects: |
      We enjoy [to walk>walking] in the hills.
      Would you mind [to close>closing] the gate?
      The castle is worth [to visit>visiting].
      They keep [forget>forgetting] my name.
    leaves: He finished to loud applause.
  verb.gerund_after_preposition:
    message: 'After a preposition, use the form in -ing: “{new}”.'
    patterns: |
      look|looks|looking|looked forward to [ $plain&is:VERB/AUX ] => {1:ing} @-1.5
      instead|capable|tired|afraid|thinking|way|process|purpose of [ $sure_plain ] => {1:ing} @0.5
      without|by|for|about|from|after|before [ $sure_plain&!do&!have&!be ] $object_start => {1:ing} @2
      thanks|you|sorry|responsible for [ $mostly_plain ] $object_start => {1:ing} @1
      interested|succeeded|succeed in [ $mostly_plain ] => {1:ing} @1
      before|after|without|by [ $plain&!$same_in_past&!do&!have&!be ] the|$possessive|it|them => {1:ing} @3
      $start instead of [ $plain ] ,|$object_start => {1:ing} @0
      look|looks|looking|looked forward to [ $plain ] $object_start => {1:ing} @-1.5
    corrects: |
      I look forward to [hear>hearing] from you.
      She is tired of [explain>explaining] it.
      You learn a lot by [ask>asking] the pilots.
      Thank you for [send>sending] the map.
      He is interested in [learn>learning] Greek.
      Wash the rice before [cook>cooking] it.
      Instead of [take>taking] the bus, we walked.
      We look forward to [visit>visiting] you.
    leaves: We look forward to work on Monday.
  verb.preposition_and_gerund:
    message: This word takes a preposition and the form in -ing. Write “{new}”.
    patterns: |
      capable [ to $plain ] => of {2:ing}
      insist|insists|insisted [ to $plain ] => on {2:ing}
      prevent|prevents|prevented $object|you|it [ to $plain ] => from {2:ing}
      prevent|prevents|prevented|stop|stops|stopped $object|you|it|$plural [ to ] $sure_ing => from @0
    corrects: |
      She is capable [to run>of running] the shop.
      He insisted [to pay>on paying] the bill.
      The noise prevented me [to sleep>from sleeping].
      The rain prevented us [to>from] going.
    leaves: They asked us to wait outside.
  verb.infinitive_object:
    message: This verb is followed by “to” and the plain verb. Write “{new}”.
    patterns: |
      allow|allows|allowed|enable|enables|ask|asked $object|you|$sure_plural [ $sure_ing ] $object_start => to {1:plain} @0
      $clause $subject $wanting [ $sure_ing ] $object_start|$pause|to|$preposition => to {1:plain} @0
    corrects: |
      The ramp allows us [bringing>to bring] the cart inside.
      We decided [selling>to sell] the caravan.
    leaves: The porch wants painting this year.
  verb.perfect:
    message: After a form of “have” or “be”, use the participle “{new}”.
    patterns: |
      $start|$wh have|has|had $subject $adverb? [ $irregular_past ] => {1:to_participle} @0
      $subject has|haven't|hasn't|have|had|hadn't not? $adverb? [ $sure_plain&!do&!have ] => {1:participle} @1.5
      i've|you've|we've|they've $adverb? [ $mostly_plain ] => {1:participle} @1
      be|been|being not? $adverb? [ $sure_plain&!do&!have&!be ] => {1:participle} | {1:ing} @2
      $nominative|you [ use ] to $plain => used @2
      $start was|were|is|are $determiner $noun [ $irregular_past ] => {1:to_participle} @1
      $clause $subject|@title have|has|had|haven't|hasn't not? $adverb? [ $irregular_past ] => {1:to_participle} @0
    corrects: |
      Have you ever [ate>eaten] eel?
      They have [receive>received] the parcel.
      We've already [send>sent] the invoice.
      The form must be [submit>submitted] online.
      We [use>used] to live by the sea.
      Was the window [broke>broken]?
      She has [wrote>written] three plays.
    leaves: The vase was broken last year.
  verb.progressive:
    message: After “be”, the verb needs an ending. Write “{new}”.
    patterns: |
      $subject am|are|is|was|were|wasn't|weren't|isn't|aren't not? [ $mostly_plain&!do&!have&!be&!like&!mean ] $object_start|to|when => {1:ing} | {1:participle} @2
      i'm [ $mostly_plain&!like&!want&!know&!need ] $object_start|to => {1:ing} @2
    corrects: |
      They are [prepare>preparing] the dinner.
      I'm [write>writing] to ask about the flat.
    leaves: All we want is peace.
  verb.be_extra:
    message: This verb needs no “be”. Write “{new}”.
    patterns: |
      i|we|they|you [ am|are $stative ] => {2}
      $start [ i'm $stative ] => I {2}
      i|we|they|you [ am|are not $stative ] => don't {3}
      he|she|it|this [ is $stative ] => {2:third}
      [ was|were happened|occurred|died|arrived|disappeared ] => {2} @0
      $noun [ is belongs|depends|consists|seems|contains ] => {2} @0
      i|we|you|they [ am|are not know|understand|want|need|remember|believe ] => don't {3} @0
      [ it's|that's|he's|she's|there's|what's is ] => {1} @1
      [ you're|we're|they're are ] => {1} @1
      he|she|it|this [ is $stative|$sure_third&!has ] => {2:third} @1
    corrects: |
      I [am agree>agree] with you.
      [I'm agree>I agree] with the plan.
      We [are not agree>don't agree] with them.
      It [is depend>depends] on the tide.
      The crash [was happened>happened] at dawn.
      This coat [is belongs>belongs] to Rita.
      I [am not understand>don't understand] the rule.
      [It's is>It's] a long way.
      [They're are>They're] at home.
      He [is seems>seems] tired.
    leaves: The terms were agreed last week.
  verb.be_missing:
    message: A form of “be” or “have” is missing. Write “{new}”.
    patterns: |
      $modal|will|must|might not? $adverb? [ able|available|ready|happy|possible|careful|sure|aware|necessary|useful ] => be {1} @0.5
      $sure_clause [ $nominative $sure_ing ] => {1} {1:be} {2} @0
      $sure_clause [ $nominative not|very|so|really? $feeling ] $pause|to|$preposition|that|today => {1} {1:be} {2} {3} @0
      $sure_clause [ $nominative very|a|an ] $nominal&!much => {1} {1:be} {2} @1
      $sure_clause [ $nominative been ] => {1} {1:have} been
      $sure_clause [ $nominative born ] => {1} {1:was} born
      $start $possessive|her $noun [ born ] in|on => was born @0
      $noun|it|this $modal&!could|will|must|can not? [ $participle&$ends_in_ed ] by|before|in|on|to|at|$stop => be {1} @0
      $subject $modal|will not? [ $feeling ] $pause|for|to|at => be {1} @0
      $start there [ too|so ] many|much => is {1} | are {1} @0
      $start there [ no|a|many ] $noun $preposition|in|on => is {1} | are {1} @1
      i'd|you'd|we'd [ happy|glad|able|grateful|delighted ] to|if => be {1} @0
      $sure_clause [ $nominative $ing ] $object_start => {1} {1:be} {2} @1
    corrects: |
      We will [able>be able] to come.
      [They waiting>They are waiting] outside.
      [I very tired>I am very tired] today.
      [She a>She is a] dentist.
      [We been>We have been] there twice.
      [I born>I was born] in Cork.
      My son [born>was born] in May.
      The roof should [repaired>be repaired] before winter.
      We will [late>be late] for dinner.
      There [too>are too] many cars here.
      There [a>is a] problem with the door.
      I'd [happy>be happy] to help.
      [We planning>We are planning] a party.
    leaves: Was she tired after the flight?
  verb.past_for_participle:
    message: A participle alone is no past tense. Write “{new}”.
    patterns: |
      $sure_clause $nominative $adverb? [ seen|done|gone|taken|written|given|begun|drunk|eaten|spoken|forgotten ] => {1:irregular_past} @0
    corrects: |
      We [seen>saw] him at the market.
    leaves: Has she seen the new bridge?
  question.auxiliary:
    message: This question is asked with “{new}”.
    patterns: |
      $start [ are ] you|they|we $sure_plain&!be|know|want|need|think|remember @word* $question => do @0
      $start [ do ] you|they|we $feeling&!fine @word* $question => are @0
      $start where|why|what|when [ i|you|we|they ] $mostly_plain&!do&!have @word* $question => do {1} @-1
      $start where|what|why|how [ you|we|they ] $sure_ing @word* $question => are {1} @0
      $start [ do you|we|they|i can|must|should ] => {3} {2} @0
    corrects: |
      [Are>Do] you want some soup?
      [Do>Are] you hungry?
      Where [you>do you] live?
      Where [you>are you] going?
      [Do you can>Can you] swim?
    leaves: Are you like your mother?
  question.order:
    message: 'In a question the verb comes before the subject: “{new}”.'
    patterns: |
      $start where|why|when|how|what [ i|you|we|they|he|she can|are|is|should|will|were ] @word* $question => {2} {1} @-1
    corrects: |
      Where [I can>can I] buy a stamp?
    leaves: Where you are does not matter.
  question.indirect:
    message: 'An indirect question has the order of a statement: “{new}”.'
    patterns: |
      know|wonder|me|us [ where|what|who is|are the|$possessive can:NOUN ] $stop => {1} {3} {4} {2}
      know|wonder|me|us|ask|asked [ where|what|who|when is|are|was he|she|it|they|you|we ] $stop => {1} {3} {2} @0
      know|wonder|me|us [ where|what|when|why|how do i|you|we|they ] $plain => {1} {3} @1
      know|wonder|me|us [ where|what|when|why|how does he|she|it $plain ] => {1} {3} {4:third} @-1
    corrects: |
      Do you know [where is the station>where the station is]?
      I don't know [who is he>who he is].
      Tell me [where do you>where you] live.
      I wonder [what does he want>what he wants].
    leaves: Where is the station?
  negation.do:
    message: A verb is denied with “do not”. Write “{new}”.
    patterns: |
      $sure_clause [ $nominative not|no $mostly_plain ] => {1} {1:do_not} {3}
      $subject $be [ no ] $sure_ing to|$stop => not @1
    corrects: |
      [I not understand>I don't understand] this form.
      We are [no>not] going to sell.
    leaves: Did they not see the sign?
  negation.double:
    message: One word of denial is enough. Write “{new}”.
    patterns: |
      $do_not|can't|won't|couldn't|haven't|hasn't|never $verb_only|want|need|have $object? [ nothing|nobody|nowhere ] => {1:positive} @0
      $do_not have|need|want [ no ] $nominal => any @0
      $do_not|can't|won't|haven't [ never ] => ever
      [ can't hardly|barely ] => can {2}
      $do_not|can't|couldn't|won't $plain $determiner? $noun|it? [ nowhere ] $stop => anywhere @0
      $do_not|can't|haven't [ too ] $stop => either @0
      [ couldn't hardly|barely ] => could {2}
    corrects: |
      I didn't see [nobody>anybody].
      We don't have [no>any] milk.
      He doesn't [never>ever] call.
      I [can't hardly>can hardly] hear you.
      I can't find it [nowhere>anywhere].
      He doesn't swim, and I don't [too>either].
      We [couldn't hardly>could hardly] see.
    leaves: We don't have no-smoking signs.
  agreement.pronoun_subject:
    message: 'Agreement: the subject calls for “{new}”.'
    patterns: |
      $sure_clause he|she $adverb? [ $plain&!$same_in_past&!be&!$noun_or_modal ] => {1:third} @0
      $sure_clause it $adverb? [ $mostly_plain&!be&!need ] => {1:third} @1
      $sure_clause|think|know|hope he|she|it|this|everyone|everybody|nobody|someone|everything $adverb? [ are|have|don't|aren't|haven't ] => {1:to_singular} @0
      $clause i|we|they $adverb? [ $third&!has&!does ] => {1:plain} @1
      $sure_clause you|people|children $adverb? [ is|was|has|does|isn't|wasn't|hasn't|doesn't ] => {1:to_plural} @0
      $start|where|when|why|how|what [ is|was|has|does|isn't|wasn't|doesn't ] you|we|they @any* $question => {1:to_plural} @0.5
      $start|where|when|why|how|what [ are|have|do|don't|aren't ] he|she => {1:to_singular} @0
      $sure_clause it $adverb? [ need ] to|$article => {1:third} @1
      $clause we|they $adverb? [ is|was|has|does|isn't|wasn't|hasn't|doesn't ] => {1:to_plural} @0
      $start these|those [ is|was ] $possessive|the|not|very => {1:to_plural} @0
      $sure_clause i $adverb? [ has|does|hasn't|doesn't ] => {1:to_plural}
      $sure_clause i [ is|are ] => am @0
      $start [ do|don't ] it|anyone|anybody|this $mostly_plain => {1:to_singular} @1
      !@title&!$subject and|so|when|if|while he|she $adverb? [ $plain&!$same_in_past&!be&!$noun_or_modal&!$modal ] => {1:third} @0
    corrects: |
      She [work>works] at the harbour.
      It [seem>seems] a fair price.
      I think everyone [have>has] a ticket.
      They [lives>live] above the bakery.
      People [is>are] waiting outside.
      Where [was>were] you last night?
      Why [do>does] he stay there?
      It [need>needs] a new lock.
      They [was>were] late again.
      These [is>are] my keys.
      I [has>have] two sisters.
      I [is>am] ready.
      [Do>Does] anyone know the way?
      He has a bike and he [ride>rides] it to work.
    leaves: They asked that he leave at once.
  agreement.there:
    message: 'Agreement: the noun after the verb calls for “{new}”.'
    patterns: |
      there $adverb? [ is|was|isn't|wasn't ] $number|some|no|any|few|more $adjective? $sure_plural&!$period $end_of_phrase => {1:to_plural} @-0.5
      there [ is|was ] too|so many => {1:to_plural}
      there [ has ] been many|several|$number => have
      $start where|who|what|how [ is|was ] the|$possessive|these|those $sure_plural&!$period $question|for|of|in => {1:to_plural} @-1
      $start here|why [ is ] the|$possessive|some $sure_plural&!$period|$counted_plural&!$period $end_of_phrase|still => are @-1
      $sure_clause there [ are|were ] a|an $adjective? $countable&!lot&!number&!couple&!variety&!range&!total&!dozen&!bunch&!series&!handful&!host&!multitude&!million&!hundred&!thousand $stop|in|on|at|with => {1:to_singular}
      $sure_clause there [ are|were ] no|some|much $mass $end_of_phrase => {1:to_singular}
    corrects: |
      There [was>were] three boats in the bay.
      There [is>are] too many steps.
      There [has>have] been several complaints.
      Where [is>are] my glasses?
      Here [is>are] the keys.
      There [are>is] a problem with the lift.
      There [are>is] no information about it.
    leaves: There is a lot of snow.
  agreement.relative:
    message: 'Agreement: the noun before “who” calls for “{new}”.'
    patterns: |
      $start $determiner? $sure_plural who $adverb? [ $third&!has&!does ] => {1:plain} @0
      $start $determiner? $sure_plural who $adverb? [ is|has|does|doesn't|was ] => {1:to_plural} @0
    corrects: |
      People who [works>work] at night sleep badly.
      The people who [is>are] waiting look cold.
    leaves: She is one of those who work at night.
  agreement.noun_subject:
    message: 'Agreement: the subject calls for “{new}”.'
    patterns: |
      $start $possessive|these|those $sure_plural&!$period [ is|was|has|doesn't|isn't|wasn't|hasn't ] => {1:to_plural} @-1
      $start [ do|don't ] $possessive|her|the $countable&$noun $mostly_plain @word* $question => {1:to_singular} @-1
      $start $possessive|her $countable&$noun&!$collective $adverb? [ $mostly_plain&!be&!have&!do&!like ] $object_start|$preposition|in|to => {1:third} @0
      $start the|$possessive|these|those $sure_plural&!$period|$counted_plural&!$period $adverb [ $third&!has&!does ] => {1:plain} @0
      $start one|each|neither of $determiner $adjective? $plural [ are|were|have ] => {1:to_singular}
      $start the number of $adjective? $plural [ are|were|have ] => {1:to_singular}
      $start the|this|your|my? $adjective? $mass [ are|were|have ] => {1:to_singular}
    corrects: |
      My shoes [is>are] wet.
      [Do>Does] your sister know him?
      My sister [want>wants] a dog.
      The students often [asks>ask] about it.
      One of my friends [are>is] a nurse.
      The number of students [are>is] growing.
      The information [are>is] wrong.
    leaves: My family live in Leeds.
  noun.plural:
    message: The word before it calls for the plural “{new}”.
    patterns: |
      one of the|$possessive|her|its|these|those most? $adjective|$superlative? [ $countable&!$collective&!kind&!pair&!following ] $pause|is|was|in|that|who|i|has => {1:plural} @1.5
      many [ time ] $pause => times
      $preposition|are|were|$start [ hundred|thousand|million|dozen ] of => {1:plural} @0
      one of $possessive|her [ $relative ] => {1:plural} @0
      $start one of the|$possessive|her|these|those [ $countable&$noun&!$collective&!pair ] is|was|has => {1:plural}
      $preposition|$start|like|love|need [ this ] $sure_plural&!kin:ing $end_of_phrase|have => these @1
    corrects: |
      It is one of the oldest [bridge>bridges] in Wales.
      I have told him many [time>times].
      There were [thousand>thousands] of starlings.
      One of my [cousin>cousins] keeps bees.
      One of my [friend>friends] is a pilot.
      I need [this>these] shoes.
    leaves: It was a three day trip.
  noun.singular:
    message: The word before it calls for the singular “{new}”.
    patterns: |
      $numeral|few|several [ hundreds ] $plural => hundred @0
      $numeral|few|several [ thousands ] $plural => thousand @0
      $preposition|$start|like|love|need [ these|those ] $mass|$countable&$noun&!$singular_in_s&!kind&!type&!sort $stop|is|was|has => {1:to_singular} @1
    corrects: |
      About two [hundreds>hundred] people came.
      It cost five [thousands>thousand] euros.
      I like [these>this] music.
    leaves: We meet every two weeks.
  noun.uncounted:
    message: This noun is not counted, so write “{new}”.
    patterns: |
      [ a|an information|advice|furniture|equipment|homework|luggage|evidence|news ] $end_of_phrase&!and => some {2} | {2} @0
      [ a|an good|useful|great|bad|important|interesting advice|information|news|feedback|weather|progress ] $end_of_phrase&!and => {2} {3} @-1.5
    corrects: |
      Can you give me [an advice>some advice]?
      That is [a good news>good news].
    leaves: We hired an information officer.
  quantifier.uncounted:
    message: What is not counted takes “{new}”.
    patterns: |
      [ many ] $mass&!research $end_of_phrase&!and|do|did => much @0
      a [ few ] milk|water|sugar|salt|time|money|help|bread|rice $end_of_phrase => little @0
    corrects: |
      How [many>much] money do you need?
      Add a [few>little] salt.
    leaves: We saw many traffic lights.
  quantifier.counted:
    message: What can be counted takes “{new}”.
    patterns: |
      too|so|as|not|$start [ much ] $sure_plural => many @1
      how [ much ] $sure_plural do|did|are|were|have|$preposition|in => many @1
      [ less ] $sure_plural&!$period $end_of_phrase|than => fewer @0.5
    corrects: |
      There are too [much>many] cars in town.
      How [much>many] eggs do we need?
      We had [less>fewer] visitors than last year.
    leaves: It costs much less these days.
  comparison.double:
    message: One comparison is enough. Write “{new}”.
    patterns: |
      $any_be|much|even|far|get|gets|got|feel|feels|runs|works|bit|a [ more $comparative ] => {2} @0
      the [ most $superlative ] => {2} @0
      [ more $comparative ] than|$stop => {2} @0
    corrects: |
      This road is [more longer>longer] than ours.
      It was the [most easiest>easiest] climb.
      Nothing is [more easier>easier] than that.
    leaves: We need more younger players.
  comparison.form:
    message: This adjective is compared as “{new}”.
    patterns: |
      $any_be|much|even|far [ more $short_adjective ] than|$stop => {2:compared} @0
      the [ most $short_adjective ] $singular|in|of => {2:highest} @1
      $be the [ $comparative ] $singular in the => {1:superlative} @0
    corrects: |
      Trains are [more cheap>cheaper] than planes.
      She is the [most tall>tallest] girl here.
      It is the [higher>highest] mountain in the country.
    leaves: We need more big boxes.
  comparison.word:
    message: This comparison takes “{new}”.
    patterns: |
      [ very ] $comparative than|$stop => much @0
      $be much|far? $comparative [ as|that|then|from ] $object|mine|yours|ours|his|hers|before|ever|expected => than @1
      the same $noun? [ than|like ] $object_start|mine|yours => as @0.5
      as $adjective|much|many|well [ than|like ] $object_start|mine|yours|possible => as @1
      superior|inferior|similar|preferable [ than ] => to
      prefer|prefers|preferred $noun [ than ] => to
      as soon|long [ $nominative|you|possible ] => as {1} @2
    corrects: |
      Today I feel [very>much] better.
      Your garden is bigger [that>than] mine.
      Her bag is the same [than>as] mine.
      Come as soon as you can, and run as fast [than>as] possible.
      This wool is superior [than>to] that.
      I prefer tea [than>to] coffee.
      Call me as soon [possible>as possible].
    leaves: It is better that we wait.
  determiner.double:
    message: One determiner is enough. Write “{new}”.
    patterns: |
      [ the|a|an $possessive|the|its ] $nominal => {1} | {2} @1
      [ a|the plenty ] of => plenty
      [ an|a another ] => another
      any|some [ another ] $noun => other @0
    corrects: |
      I lost [the my>my] keys.
      We have [a plenty>plenty] of time.
      We need [an another>another] chair.
      Do you have any [another>other] idea?
    leaves: Take vitamin a the next day.
  article.occupation:
    message: An occupation takes an article. Write “{new}”.
    patterns: |
      am|is|was|be|become|became [ $job ] $stop|in|at => a {1} | an {1} @0
      i'm [ $job ] $stop|in|at|and => a {1} | an {1} @0
    corrects: |
      My aunt is [architect>an architect].
      I'm [student>a student].
    leaves: She was elected president.
  article.indefinite:
    message: An article is missing. Write “{new}”.
    patterns: |
      $subject|this|that is|was|am|are [ very $adjective $countable ] $stop => a {1} {2} {3} @0
      for [ long ] time $pause => a long @0
      $have|$be|$preposition|$start|spend|spent|need [ lot ] of => a lot @1
      as [ result|consequence ] ,|of => a {1}
      $any_be such [ $adjective $countable&!$collective ] $stop|that => a {1} {2} | an {1} {2} @1
      have|take|had|took [ look ] at => a look @1
    corrects: |
      It is [very small town>a very small town].
      We waited for [long>a long] time.
      They have [lot>a lot] of sheep.
      As [result>a result], the road was closed.
      It was such [nice day>a nice day].
      Take [look>a look] at this map.
    leaves: It is very good advice.
  article.definite:
    message: An article is missing. Write “{new}”.
    patterns: |
      $preposition|in|on|to|$past|$sure_third|have|has [ same ] $singular|$plural => the same @2
      in|to|from|visited [ united ] states|kingdom $pause|in|for|last => the United @0
      one of [ most|$superlative ] $adjective|$plural => the {1} @0
      $be [ best|worst ] $noun&$countable&!practice => the {1} @1.5
      for [ first|second|last ] time $pause|in => the {1} @0
      in|to|from|visited [ usa|uk|netherlands|philippines ] $pause|in|for|last => the {1} @1
      over|around|in [ world ] $stop => the world
      in [ morning|afternoon|evening|past|meantime ] $pause => the {1} @0
      on [ other ] hand => the other
      $be|at|in [ same ] as|time|way|place => the same @1
    corrects: |
      We went to [same>the same] school.
      She lives in [United>the United] States.
      It is one of [most>the most] beautiful valleys.
      She is [best>the best] player in the club.
      I saw snow for [first>the first] time.
      He studied in [Netherlands>the Netherlands].
      They sailed around [world>the world].
      I run in [morning>the morning].
      On [other>the other] hand, it is cheap.
      We arrived at [same>the same] time.
    leaves: It is best practice to wait.
  article.none:
    message: No article stands here. Write “{new}”.
    patterns: |
      play|plays|played|playing [ the|a football|tennis|soccer|basketball|chess|golf|volleyball ] $pause|with|every|on => {2} @0
      by [ the|a bus|train|car|plane|taxi ] $stop|every => {2} @1
      speak|speaks|learn|learning|study [ the $language ] $pause|very|well|fluently|with|at|in => {2}
      in|to|from|visit|visited [ the $country ] $stop|in|last|next|for|with => {2} @0
    corrects: |
      We play [the tennis>tennis] on Fridays.
      They came by [the train>train].
      She speaks [the French>French] very well.
      He moved to [the Norway>Norway].
    leaves: We visited the Japan pavilion.
  of.missing:
    message: The word “of” is missing. Write “{new}”.
    patterns: |
      a [ lot ] $sure_plural|$mass => lot of @1
      $start|$preposition [ most|some|many|none|one|each|both|all ] them|us&@lower => {1} of @0.5
      $start [ one|some|most|none|many|each ] the|$possessive $sure_plural|$counted_plural is|are|was|were|has|have => {1} of @1
      in [ spite|front ] $determiner => {1} of
      [ regardless|instead|because ] the|$possessive $noun&@lower $stop => {1} of @1
      a [ couple ] the|$possessive|these|those|them|us => couple of @0
    corrects: |
      We saw a [lot>lot of] birds.
      [Most>Most of] them stayed.
      [Some>Some of] the apples are rotten.
      We parked in [front>front of] the bank.
      The match was cancelled [because>because of] the snow.
      I read a [couple>couple of] the books.
    leaves: It rains a lot these days.
  of.extra:
    message: The word “of” does not belong here. Write “{new}”.
    patterns: |
      $start|$preposition [ most of ] people|students|children|countries|men|women $verb|$stop => most @0
      [ despite of ] => despite
      $clause|$verb [ because of ] $nominative $verb => because
      $start [ most of ] $sure_plural&!$period $verb => most @1
    corrects: |
      [Most of>Most] people like music.
      [Despite of>Despite] the rain, we left.
      We left [because of>because] we were tired.
      [Most of>Most] animals need water.
    leaves: Most of the people left.
  pronoun.object:
    message: After a preposition or as an object, use “{new}”.
    patterns: |
      $preposition|to [ $nominative&!i ] $stop => {1:object} @0
      between you|him|her|$object|@title and [ i|he|she ] => {1:object}
      a friend|colleague|cousin|relative|neighbour|neighbor of [ me|him|us|them ] => {1:owned_by} @-1
      let|help|ask|told|tell|call|give|gave|invited [ he|she|they|we ] $pause|to|$article|$sure_plain => {1:object} @2
      we|i|they $adverb? enjoy|enjoyed [ me|us ] $pause|at|very|a => {1:reflexive}
      with|to|for|from [ i ] $stop => me @2
      with|to|for|from you|him|her|@title and [ i ] $stop => me
    corrects: |
      We went with [they>them].
      This is between you and [I>me].
      He is a friend of [me>mine].
      Please tell [he>him] to wait.
      We enjoyed [us>ourselves] at the fair.
      Come with [I>me].
      This is for you and [I>me].
    leaves: I know he will come.
  pronoun.subject:
    message: A subject takes the form “{new}”.
    patterns: |
      $start [ him|her|them ] and i|@title|$possessive $noun? $verb => {1:subject}
      $start $possessive $noun and [ me|him|her ] are|were|have|$past|will => {1:subject}
      $noun|$start [ whom ] is|are|was|were|has|$sure_third|$past&$verb_only => who @1
    corrects: |
      [Him>He] and I went fishing.
      My sister and [me>I] went out.
      [Whom>Who] is calling?
    leaves: To whom was it sent?
  pronoun.possessive:
    message: Possession is shown by “{new}” here.
    patterns: |
      of|is|are|was|than|$noun [ my|your|our|their ] $stop|or => {1:owned}
      $preposition|$start [ me|him|us|them|you ] own $noun => {1:owner} @1
      $preposition|on|in [ it's ] own|$noun&!time $end_of_phrase|$noun => its @1.5
      $preposition [ you're ] $noun => your @1
      $noun [ who's ] $noun $verb => whose @0.5
      $start [ who's ] $noun&$singular is|are|was => whose @0
      $preposition [ they're|there ] own|$sure_plural => their @1.5
      $person [ who ] $noun&$singular $past|is|was => whose @1.5
      $past&$verb_only|$mostly_plain&!be [ there ] own|$noun&$countable $preposition|on|in|$stop => their @2
      $sure_ing|for|in|on|of [ you ] $sure_plural&!guys&!people&!folks|$counted_plural&!guys&!folks&!people $stop => your @2
    corrects: |
      That umbrella is [my>mine].
      They came with [them>their] own tools.
      The town is proud of [it's>its] own beer.
      Thanks for [you're>your] letter.
      I met a woman [who's>whose] son is a pilot.
      [Who's>Whose] coat is this?
      They talked about [there>their] children.
      I met a man [who>whose] daughter is a pilot.
      They brought [there>their] food with them.
      Thank you for [you>your] ideas.
    leaves: I know who's coming.
  contraction:
    message: Two words are joined here, so write “{new}”.
    patterns: |
      [ your ] a|an|the|not|always|never|gonna => you're @1
      [ your ] welcome|right|wrong $stop => you're @1
      [ its ] a|an|the|not|been|too|because|$possessive => it's @1
      [ whose ] the|a|going|been|coming => who's @1
      $start [ lets ] $mostly_plain|not => let's @0
      $clause [ its ] $adjective to|that|$stop => it's @1
      [ their ] not|always|gonna|a|the => they're @2
    corrects: |
      I think [your>you're] not listening.
      [Your>You're] welcome.
      I know [its>it's] a long way.
      [Whose>Who's] going to drive?
      [Lets>Let's] go home.
      I left because [its>it's] difficult to park.
      I think [their>they're] not coming.
    leaves: The dog lost its collar.
  word.there:
    message: Use “{new}” to say that something exists.
    patterns: |
      [ their|they're ] is|are|was|were|isn't|aren't|wasn't => there @1
    corrects: |
      [Their>There] are no seats left.
    leaves: Their house is old.
  word.too:
    message: “More than enough” is “{new}”.
    patterns: |
      $any_be|far|way|much [ to ] much|many|late|big|small|hard|expensive|difficult|hot|cold|long $pause|to|for|$plural => too @1
    corrects: |
      The soup is [to>too] hot.
    leaves: It is close to big towns.
  word.have_for_of:
    message: After this verb, write “{new}”.
    patterns: |
      $modal|must|might [ of ] $participle => have @0
    corrects: |
      You should [of>have] told me.
    leaves: We could of course wait.
  word.verb_for_noun:
    message: The verb is “{new}”.
    patterns: |
      $modal|$do_not not? $adverb? [ advice|breath|choice|proof|belief|response|success|analysis|loss|loose|complaint|sale|life|relief|emphasis|extent|growth ] => {1:as_verb} @0.5
      $wants|how|going|hard|difficult to [ advice|breath|choice|proof|belief|response|success|analysis|loss|loose|complaint|sale|life|emphasis|growth ] => {1:as_verb} @1
      $modal|$noun_or_modal|not|$do_not $adverb? [ effect ] $possessive|$object|you|the => affect @1
      to|will|$modal|$nominative [ rise|rises|rose ] $possessive|its|her|prices|taxes|money => {1:raised} @0
      $subject|please $noun_or_modal? not? [ advice|breath|choice|proof|belief|response|success|loose|complaint|emphasis ] $object_start|to|that|in => {1:as_verb} @2
    corrects: |
      I wouldn't [advice>advise] that route.
      It is hard to [breath>breathe] up here.
      The delay will not [effect>affect] your booking.
      They will [rise>raise] prices in spring.
      Please [advice>advise] me on this.
    leaves: We will effect a change.
  word.noun_for_verb:
    message: The noun is “{new}”.
    patterns: |
      $article|$possessive|some|any|no $adjective? [ advise|breathe|choose|prove|believe|respond|succeed|analyze|lose|complain|weigh|relieve|emphasize|extend|arrive|decide|explain ] $end_of_phrase => {1:as_noun} @2
      an|no|the|any|little $adjective? [ affect ] on => effect
    corrects: |
      Thank you for your [advise>advice].
      The drug had no [affect>effect] on him.
    leaves: Her words affect us all.
  word.adjective_for_noun:
    message: The adjective is “{new}”.
    patterns: |
      is|was|are|be very|so|too|quite [ importance|difference|difficulty|success|beauty|danger|safety|health|confidence|patience|intelligence|convenience|independence ] $pause|to|for|from => {1:as_adjective} @1
      it is|was [ importance|difficulty|danger ] to => {1:as_adjective} @1
    corrects: |
      The cliff is very [danger>dangerous].
      It is [importance>important] to rest.
    leaves: It is of great importance to us.
  word.phrasal_verb:
    message: 'As a verb, this is two words: “{new}”.'
    patterns: |
      $modal|must|will|can|might|please|let's|$do_not not? [ $closed_phrasal ] => {1:apart}
      $wants|have|has|had|going|how|time|forget|remember|like|easy|hard to [ $closed_phrasal ] => {1:apart}
      to [ $closed_phrasal ] $article|$possessive|$object|her|some => {1:apart}
      can|could|will|would|did|do|should i|you|we|they [ $closed_phrasal ] => {1:apart}
    corrects: |
      Please [backup>back up] your files.
      I forgot to [logout>log out].
      It takes a day to [setup>set up] the stage.
      Could you [lookup>look up] the number?
    leaves: Go to checkout and pay.
  adjective.feeling:
    message: One who has the feeling is “{new}”.
    patterns: |
      am|i'm|we're|feel|felt very|so|really|not? [ interesting|boring|exciting|confusing|surprising|disappointing|satisfying|embarrassing ] in|about|by|with|to|that => {1:felt} @0
      $nominative|you $be very|so|really|not? [ interesting|exciting|confusing|disappointing|satisfying ] in|about|by|with => {1:felt} @1
    corrects: |
      I am [interesting>interested] in old maps.
      We were very [exciting>excited] about the trip.
    leaves: The talk was boring to most of us.
  adverb.manner:
    message: How something is done, or how much, takes the adverb “{new}”.
    patterns: |
      speak|speaks|spoke|sing|sings|drive|drives|write|writes|dance|dances|play|plays|work|works|listen|read the|$possessive? @title|$noun? very|so|really|quite? [ good|careful|perfect|fluent|correct|proper|beautiful|quiet|polite ] $stop => {1:as_adverb} @0.5
      $be [ complete|extreme|relative|total|absolute|serious ] $adjective $pause|to|for|from => {1:as_adverb} @1
      $modal|can [ easy|complete|correct|proper ] $sure_plain => {1:as_adverb} @2
    corrects: |
      She sings very [good>well].
      The two plans are [complete>completely] different.
      You can [easy>easily] lose the path.
    leaves: The plan sounds good.
  adverb.degree:
    message: The word of degree here is “{new}”.
    patterns: |
      $be [ too much $adjective ] $pause|to|for => too {3} @1
      $be not? [ enough $adjective ] $stop|to|for => {2} enough @1
      $be|had|have [ so ] a|an $adjective => such @1
    corrects: |
      The box is [too much heavy>too heavy].
      He is not [enough old>old enough] to drive.
      It was [so>such] a cold night.
    leaves: There is too much cold air.
  preposition.none:
    message: The verb takes its object directly. Write “{new}”.
    patterns: |
      !much&!lot&!nothing&!something&!anything&!more&!what $subject|to|$modal|$noun_or_modal|let's|please [ discuss|discussed|mention|mentioned|describe|described|explain|explained about ] => {1} @0
      $subject|to|$modal|$noun_or_modal [ emphasize|emphasized|emphasizes|stress|stressed on ] => {1} @0
      [ comprises|comprise|lacks of ] => {1} @0
      $nominative|you|to|$modal|$noun_or_modal|please [ contact|contacted|marry|resemble|resembles with|to ] $object_start => {1} @0
      $subject|to|$modal|$noun_or_modal|please [ tell|told|tells|ask|asked|phone|phoned|thank to ] $object|you => {1} @0.5
      $subject|to|$modal|$noun_or_modal [ attend|attended|reach|reached|approached to|at ] $article $noun => {1} @1.5
      $subject|to|$modal|$noun_or_modal|please [ answer|answered to ] $determiner question|questions|email|letter => {1} @0
      $be [ discussing|describing about ] => {1} @0
    corrects: |
      We [discussed about>discussed] the rent.
      She [emphasized on>emphasized] the risk.
      The flat [lacks of>lacks] light.
      Please [contact with>contact] me.
      He [told to>told] me a secret.
      We [reached to>reached] the summit.
      Please [answer to>answer] the question.
      We are [discussing about>discussing] the rent.
    leaves: There is much to discuss about it.
  preposition.before_adverb:
    message: No preposition stands here. Write “{new}”.
    patterns: |
      [ go|goes|went|going|come|came|get|got|arrived|back to|at ] home $pause|at|after|by|early|late|now => {1} @1
      [ go|goes|went|going|moved|travel|live|study to|in ] abroad|there|here|downstairs|upstairs $pause|every|for|last|next => {1} @1
      [ in|on|at last|next|every|this ] week|month|year|weekend|night|morning $stop => {2} @2
    corrects: |
      We [went to>went] home early.
      She wants to [study in>study] abroad.
      I saw him [in last>last] week.
    leaves: They went to home games only.
  preposition.governed_missing:
    message: A preposition is missing. Write “{new}”.
    patterns: |
      [ listen|listens|listened|listening ] music|$object|$article|$possessive => {1} to @1
      [ explain|explained|suggested|describe ] me|us $determiner|$wh => {1} to @0
      [ wait|waits|waited|waiting ] $object|you !out => {1} for @0.5
      [ depend|depends|depending|rely|relies ] the|$possessive|$object|it => {1} on @1
      $start [ according ] the|$possessive => according to @1
      look|looks|looking [ forward ] $sure_ing => forward to @0.5
      [ apologize|apologized|apologise|apologised ] $article|$possessive => {1} for @1
      [ go|goes|went|going ] school|work|bed|university|church $pause|by|at|every => {1} to @1.5
      take|takes|took|taking [ care|advantage ] $object_start&!you => {1} of @1.5
      please|to|$modal [ reply|respond ] this|the|$possessive $noun => {1} to @1
      [ look|looks|looked|looking ] $object $stop => {1} at @1
      $be [ interested ] $article|$sure_ing => interested in @1
      $be [ afraid|proud|aware ] $object|it $stop => {1} of @0
    corrects: |
      I like to [listen>listen to] music.
      Can you [explain>explain to] me the rule?
      We will [wait>wait for] you here.
      It [depends>depends on] the weather.
      [According>According to] the map, we are close.
      I look [forward>forward to] seeing you.
      We [apologize>apologize for] the delay.
      They [go>go to] school by bus.
      She takes [care>care of] the horses.
      Please [reply>reply to] this message.
      Please [look>look at] me.
      I am [interested>interested in] the job.
      We are [proud>proud of] them.
    leaves: We waited the whole day.
  preposition.after_verb:
    message: This verb takes “{new}”.
    patterns: |
      depend|depends|depended|depending|dependent|rely|relies|relied|relying [ of|from ] $object_start|$wh => on @0.5
      focus|focuses|focused|focusing|concentrate|concentrating|insist|insists|insisted [ at|to ] $object_start|$sure_ing => on @2
      congratulate|congratulated $object|you|her [ with|of ] => on @0
      participate|participates|participated|participating|specialize|specializes|believe|believes [ to|on|of ] $determiner|$sure_ing|$sure_plural => in @2
      consist|consists|consisted|consisting [ from|on|by ] => of @0
      accuse|accuses|accused $object|her|$determiner $noun|@title? [ for|with|in ] $sure_ing|$noun => of @1.5
      get|got|getting|is|am|was|been married [ with ] $object|her|$article|@title|$possessive => to @0
      pay|pays|paid|paying more|close|much? attention [ on|at|for|in|of ] $determiner|what => to @1
      $subject|$be|$noun_or_modal|$plural suffer|suffers|suffering [ of|by ] => from @1
      comply|complies|complied|cope [ to|by ] $determiner => with @2
      arrive|arrives|arrived|arriving [ to ] $article|@title|work|school => at | in @1
      laugh|laughs|laughed|laughing [ on|of|to ] $object|you|$possessive => at @1
      complain|complains|complained|complaining [ for ] the|$possessive => about @2
    corrects: |
      The price depends [of>on] the season.
      Try to concentrate [at>on] your work.
      We congratulated her [with>on] the prize.
      Ten schools participated [on>in] the contest.
      The kit consists [from>of] six parts.
      They accused him [for>of] stealing.
      She is married [with>to] a Dane.
      Pay attention [on>to] the signs.
      He suffers [of>from] asthma.
      You must comply [to>with] the rules.
      We arrived [to>at] the airport at six.
      They laughed [on>at] me.
      They complained [for>about] the noise.
    leaves: He arrived to loud cheers.
  preposition.after_adjective:
    message: This word takes “{new}”.
    patterns: |
      $any_be $adverb? very|not|so|really? interested [ about|for|on|at|of|by|with ] => in @0.5
      $any_be very|so|really? proud|ashamed|capable [ for ] $object_start|$sure_ing => of @0
      similar|addicted|allergic|equal|opposed [ with|of|from|at|as ] $object_start|$noun|mine => to @2
      $any_be responsible [ of|about|on ] $determiner|$sure_ing => for @1
      $any_be famous|known [ of ] its|his|her|their => for @1.5
      $any_be very|not|so|really|completely|quite? different [ of ] $object_start|mine|yours => from @1.5
      $any_be very|not|so|really|quite? good|bad [ in|on ] $ing|math|maths|mathematics|sports|chess => at @1
      $any_be very|not|so|really? angry|satisfied|pleased [ on|to|of|from ] $object|$possessive|her => with @1
      the reason [ of ] $determiner => for @1.5
    corrects: |
      He’s very interested [about>in] music.
      We are proud [for>of] our team.
      Your coat is similar [with>to] mine.
      Who is responsible [of>for] the keys?
      The town is famous [of>for] its cheese.
      This one is different [of>from] the others.
      He is good [in>at] chess.
      She was angry [on>with] me.
      What is the reason [of>for] the delay?
    leaves: The jug is full from the tap.
  preposition.fixed_phrase:
    message: This phrase takes “{new}”.
    patterns: |
      [ in|by|at ] the other hand , => on @0
      go|goes|went|travel|travels|came|come to? $place? [ with|in|on ] $transport $stop|every => by @0
      [ by ] foot $pause => on @0
      [ on|in ] accident $stop => by @0
      [ in|at ] the internet $pause => on @1
    corrects: |
      [In>On] the other hand, it is quiet.
      We travel [with>by] train.
      They came [by>on] foot.
      I broke it [on>by] accident.
      I read it [in>on] the internet.
    leaves: He held it in the other hand and waved.
  preposition.time:
    message: This time takes “{new}”.
    patterns: |
      [ in|at ] $weekday $pause|morning|afternoon|evening|night|at|we|i => on @1
      [ on|at ] $month $stop|of|last|this => in @1
      born|founded|built|began|started|died|moved|published|opened|ended [ on|at ] $year $pause => in @0
      [ on|at ] the morning|afternoon|evening $stop => in @0.5
      [ at|on ] summer|winter|spring|autumn $pause => in @0.5
      [ in|on ] night|noon|midnight $pause => at @1
      !just [ in|on ] is:NUM o'clock => at @0
      [ in|on ] the same time $pause => at @1
    corrects: |
      The shop is closed [in>on] Monday.
      Her birthday is [on>in] October.
      He was born [on>in] 1984.
      I study [at>in] the evening.
      The lake freezes [at>in] winter.
      Owls hunt [in>at] night.
      We start [in>at] 9 o'clock.
      They both spoke [in>at] the same time.
    leaves: We met on the morning of the race.
  preposition.duration:
    message: “Since” tells when something began, and “for” how long it lasts. Write “{new}”.
    patterns: |
      [ since ] $several|is:NUM $period $stop|now => for @0
      [ since ] a long time $stop|now => for
      $have $adverb? $participle|been @word* [ from|for ] $year $stop => since @1
      [ during ] $number $period $stop => for @0.5
    corrects: |
      I have lived here [since>for] five years.
      We have known them [since>for] a long time.
      She has worked here [from>since] 2015.
      It snowed [during>for] three days.
    leaves: It has rained since Tuesday.
  verb.collocation:
    message: The usual verb here is “{new}”.
    patterns: |
      [ make|makes|made|making ] $possessive|her|the|some? homework|housework => {1:done} @0
      [ do|does|did|doing|done ] a|many|some|an $adjective? mistake|mistakes|decision|effort $end_of_phrase => {1:made} @1
      [ borrow|borrowed|learn|learned ] me|us $determiner|how => {1:lent} @0
      [ have|has ] is:NUM years old $pause => am | is | are
      [ make|makes|made|making ] a|some photo|photos|nap $end_of_phrase => {1:taken} @1
    corrects: |
      Did you [make>do] your homework?
      I [did>made] a mistake.
      Can you [borrow>lend] me your pen?
      My sister [has>is] 12 years old.
      Let me [make>take] a photo of you.
    leaves: We made a photo album.
  verb.say_tell:
    message: One tells somebody, and says something. Write “{new}”.
    patterns: |
      [ say|says|said|saying ] me|us|him|them that|the|to|about|a|what|$nominative => {1:told} @1
      $modal|$noun_or_modal|did $subject? [ say|said ] me|us|him|them => tell @1
      [ say|says|said|saying ] the truth => {1:told} @0
      $nominative [ told|tells ] that $subject => {1:said} @1
    corrects: |
      He [said>told] me that the shop was shut.
      Could you [say>tell] us the way?
      Always [say>tell] the truth.
      She [told>said] that she was busy.
    leaves: She told that story well.
  verb.past_time:
    message: A time in the past calls for the past tense “{new}”.
    patterns: |
      $start yesterday ,? $nominative [ $mostly_plain&!be|$third&is:VERB ] => {1:past} @-1.5
      $start last night|week|month|year|summer|weekend ,? $nominative [ $mostly_plain&!be|$sure_third ] => {1:past} @-1.5
      $nominative [ am|is|are ] born in|on $year|@title => was | were @0
      $start i wish $nominative [ $mostly_plain&!be ] => {1:past} @-1
      $start $nominative [ have|has $participle&!been&!got ] @word&!since&!that&!$subject&!from&!until&!to* yesterday|ago $stop => {2:past}
      $start $nominative [ $mostly_plain&!be&!have&!do&!think&!know&!remember&!believe&!mean|$sure_third&!has ] @word&!$verb_only&!$subject&!from&!since&!until&!about&!of* yesterday|ago $stop => {1:past}
    corrects: |
      Yesterday we [visit>visited] the zoo.
      Last week I [buy>bought] a kettle.
      I [am>was] born in 1990.
      I wish I [know>knew] the answer.
      I [have seen>saw] him yesterday.
      We [arrive>arrived] two days ago.
    leaves: Yesterday we put up the tent.
  verb.condition:
    message: A condition or a time takes no “will” or “would”. Write “{new}”.
    patterns: |
      $start if|when i|we|they [ will $plain ] => {2} @-1
      as soon as i|we|they|you [ will $plain ] => {2} @-1
      $start if|when he|she|it [ will $plain&!be ] => {2:third} @-1
      $start if $subject [ would have ] $participle => had
    corrects: |
      If we [will have>have] time, we can walk.
      Call me as soon as you [will arrive>arrive].
      If it [will rain>rains], we will stay in.
      If I [would have>had] known, I would have come.
    leaves: I wonder if it will rain.
  clause.link:
    message: The clause is joined with “{new}”.
    patterns: |
      $start the|a? $person|$job [ which ] $past|$sure_third|is|was|are|were|$nominative => who @-1
      everything|all|something|anything|nothing [ what ] $subject $verb => that @0
      [ how ] it|he|she|they|this looks|look|looked like $pause => what @-1
      $start [ despite ] $nominative $verb => although @0
    corrects: |
      The woman [which>who] called was a nurse.
      I gave him everything [what>that] I had.
      Tell me [how>what] it looks like.
      [Despite>Although] he was ill, he came.
    leaves: I know what you mean.
  case.pronoun:
    kind: case
    message: The pronoun “I” always has a capital.
    patterns: |
      !for&!let&!index&!variable&!each&!of&!by&!part&!$bracket [ i&@lower ] $adverb? $after_i => {1:title}
      [ i'm|i've|i'll|i'd ] => {1:title}
    corrects: |
      Then [i>I] went home.
      I think [i'm>I'm] lost.
    leaves: Let i be the index of the row.
  case.month:
    kind: case
    message: The name of a month takes a capital.
    patterns: |
      in|since|until|last|next|early|late [ march|may|august ] $stop|,|$year => {1:title}
    corrects: |
      We moved here in [march>March].
    leaves: We may march in the parade.
  comma.opening:
    kind: punctuation
    message: 'A comma follows this opening: “{new}”'
    patterns: |
      <s> [ however ] $subject|there => {1} ,
      <s> [ $opener ] $subject|there|$determiner => {1} ,
      <s> for [ example|instance ] $subject|there|$determiner|if|when|in => {1} ,
      <s> in [ addition|conclusion|contrast ] $subject|there|$determiner&!this => {1} ,
      <s> in my [ opinion ] $subject|there|$determiner => {1} ,
      <s> on the other [ hand ] $subject|there|$determiner => {1} ,
    corrects: |
      [However>However,] we stayed.
      [Unfortunately>Unfortunately,] the shop was shut.
      For [example>example,] the bus is cheap.
      In [conclusion>conclusion,] we need a bridge.
      In my [opinion>opinion,] it is too late.
      On the other [hand>hand,] it is quiet.
    leaves: However hard we tried, it stuck.

classes:
  stop: 're:[.!?]|\.\.\.|</s>'
  pause: $stop , ; )
  question: 're:\?'
  start: '<s> ; “'
  clause: $start and but so because when if while although though since that
  sure_clause: $start but because although
  nominative: i he she we they
  subject: $nominative you it
  object: me him us them
  possessive: my your his our their
  article: a an the
  determiner: $article $possessive her its this these those some any
  adverb: also always never often usually really just still already only even ever sometimes probably actually simply
    recently finally definitely currently rarely easily
  preposition: of for with at from about into by without against between among
  modal: could would should shall cannot can't couldn't won't wouldn't shouldn't mustn't i'll you'll he'll she'll
    we'll they'll
  noun_or_modal: can will must might may
  do_not: don't doesn't didn't
  present_be: am is are i'm you're we're they're isn't aren't
  be: $present_be was were wasn't weren't
  any_be: $be be been being he's she's it's
  have: have has had haven't hasn't hadn't i've you've we've they've
  wh: what where when why how which who
  verb: can:VERB/AUX
  noun: only:NOUN
  nominal: can:NOUN/PROPN/ADJ/NUM
  adjective: is:ADJ,Degree=Pos
  ends_in_s: 're:.*[^s]s'
  ends_in_ing: 're:.{2,}ing'
  ends_in_ed: 're:.{2,}[^e]ed'
  ends_in_er: 're:.*er|worse'
  ends_in_est: 're:.*est|worst'
  same_in_past: put cut set let hit hurt cost read shut spread quit bet cast split upset fit beat broadcast come
    become run overcome input output reset offset forecast burst shed bid thrust found saw lay fell wound bore ground
    rid
  may_be_plain: can:VERB/AUX,VerbForm=Inf $verb&@lemma&kin:ing is:NOUN,Number=Sing&@lemma&kin:ing&kin:ed
  other_form: $ends_in_ing $ends_in_ed $ends_in_s $past_and_participle $irregular_past $irregular_participle
  plain: $may_be_plain&!$other_form bring sing ring focus
  inflected_verb: $verb kin:ed
  verb_only: only:VERB/AUX
  sure_plain: $plain&$verb_only&!$same_in_past&!$modal&!$noun_or_modal
  mostly_plain: $plain&is:VERB/AUX&!$same_in_past&!$modal&!$noun_or_modal
  third: $ends_in_s&kin:ing&!is&!was&!$same_as_plain $ends_in_s&can:VERB,Person=3,Number=Sing,Tense=Pres has does
  same_as_plain: focus bias posses
  sure_third: $third&$verb_only
  ing: $ends_in_ing&$inflected_verb&!bring&!sing&!ring&!swing&!sting&!spring&!cling&!thing&!string
  sure_ing: $ing&is:VERB/AUX&!including&!regarding&!following&!according&!concerning&!considering
  irregular_past: went came took gave wrote ate drove spoke broke chose began drank sang swam ran knew grew threw flew
    drew wore tore stole forgot hid rode woke froze shook became did saw fell blew rang sank forgave withdrew arose
  irregular_participle: gone taken given written eaten driven spoken broken chosen begun drunk sung swum known grown
    thrown flown drawn worn torn stolen forgotten hidden ridden woken frozen shaken done seen fallen blown been gotten
    forgiven withdrawn arisen shown
  past_and_participle: bought brought thought taught caught made said told sent spent built kept left lost met paid
    sold slept stood understood won heard held felt meant had got sat leapt crept wept swept knelt dealt dreamt burnt
    learnt led fled fed sought fought struck stuck hung dug lent bent shot slid spun swung clung
  past: $ends_in_ed&can:VERB $irregular_past $past_and_participle
  participle: $ends_in_ed&can:VERB $irregular_participle $past_and_participle
  singular: is:NOUN,Number=Sing
  counted_plural: $plural&!$verb_only&!$plural_or_verb
  plural_or_verb: means needs works helps matters changes costs
  numeral: $number eleven thirteen fourteen fifteen sixteen seventeen eighteen nineteen sixty seventy eighty ninety
  place: $noun is:PROPN
  transport: bus train car plane taxi bike bicycle tram ferry boat subway
  country: england france germany spain italy japan china india canada mexico brazil russia poland norway sweden
    finland portugal greece egypt australia europe asia africa korea turkey
  language: english french german spanish italian portuguese russian chinese japanese arabic korean dutch polish
  person: man woman person boy girl people friend teacher doctor student students child children lady guy men women
  plural: is:NOUN,Number=Plur&$ends_in_s&!$singular_in_s people children men women
  sure_plural: $plural&!$verb people children men women
  singular_in_s: news series species means physics mathematics economics politics statistics headquarters thanks sales
    sports savings arms goods works crossroads
  mass: information advice furniture equipment homework luggage baggage knowledge feedback software money traffic
    progress news music housework evidence research
  countable: $singular&!$mass&!$ends_in_ing&!staff&!fish&!sheep&!time&!more&!aircraft
  number: two three four five six seven eight nine ten twelve twenty thirty forty fifty
  several: $numeral many several few
  wants: want wants wanted need needs needed decide decides decided refuse refuses refused intend intends tend tends
    forget forgot managed afford tried tries trying agreed failed hoping able unable supposed
  wanting: want wants wanted decided refuse refuses refused intend intends afford promised hoping managed
  enjoys: enjoy enjoys enjoyed avoid avoids avoided finish finishes finished suggest suggests deny denies practise
    practises imagine recommend recommends
  relative: sister brother mother father friend wife husband son daughter uncle aunt cousin
  collective: family team staff group crew class band government company audience
  stative: agree disagree belong depend consist exist contain deserve seem
  regularised: beated becomed beginned bited bleeded breaked bringed builded buyed catched choosed comed cutted dealed
    digged drawed drinked drived eated falled feeded feeled fighted finded flyed forgetted forgived freezed getted
    gived goed growed haved heared hided hitted holded hurted keeped knowed lended losed maked meaned meeted readed
    rided rised runned sayed seeked selled sended setted shaked shooted shutted sinked sitted sleeped speaked spended
    splitted spreaded standed stealed sticked sweeped swimmed taked teached telled thinked throwed understanded weared
    winned writed tooths sheeps shelfs halfs thiefs loafs calfs gooder goodest worser hisself theirselves
  period: years months weeks days hours minutes decades
  weekday: monday tuesday wednesday thursday friday saturday sunday mondays tuesdays wednesdays thursdays fridays
    saturdays sundays
  month: january february april june july september october november december
  year: 're:1[89]\d\d|20[0-4]\d'
  comparative: is:ADJ/ADV,Degree=Cmp&$ends_in_er&!later&!further&!lower&!upper&!former&!latter&!elder&!outer&!inner
  superlative: is:ADJ/ADV,Degree=Sup&$ends_in_est
  short_adjective: big small tall short old young fast slow cheap easy hard high low long large strong weak rich poor
    hot cold warm happy heavy nice good bad early late safe smart
  feeling: happy sad tired hungry thirsty sorry sure ready busy angry afraid glad sick fine late
  job: student teacher doctor nurse engineer lawyer programmer developer writer pilot farmer musician beginner
    architect accountant actor actress artist dentist designer driver journalist mechanic photographer scientist
    singer soldier surgeon waiter waitress electrician plumber translator pharmacist
  end_of_phrase: $pause $preposition in on to is are was were that who and
  object_start: $article $possessive $object it you this her these those something anything
  closed_phrasal: backup checkout cleanup login logout lookup pickup setup shutdown signup startup workout rollback
    kickoff dropoff
  opener: moreover furthermore nevertheless nonetheless unfortunately fortunately firstly secondly thirdly
    consequently
  bracket: 're:[(\[=<>+*/.]'
  after_i: am was have had do did don't didn't can can't cannot could will won't would should must $past $sure_plain
    think like love want need know hope feel work live

tables:
  be:
    {i: am, he: is, she: is, it: is, we: are, they: are, you: are}
  was:
    {i: was, he: was, she: was, it: was, we: were, they: were, you: were}
  have:
    {i: have, he: has, she: has, it: has, we: have, they: have, you: have}
  do_not:
    {i: don't, he: doesn't, she: doesn't, it: doesn't, we: don't, they: don't, you: don't}
  object:
    {i: me, he: him, she: her, we: us, they: them}
  subject:
    {me: I, him: he, her: she, us: we, them: they}
  owner:
    {me: my, you: your, him: his, us: our, them: their, mine: my, yours: your, ours: our, theirs: their, hers: her}
  owned:
    {my: mine, your: yours, our: ours, their: theirs}
  to_plural:
    {is: are, was: were, has: have, does: do, isn't: aren't, wasn't: weren't, hasn't: haven't, doesn't: don't,
     this: these, that: those}
  to_singular:
    {are: is, were: was, have: has, do: does, aren't: isn't, weren't: wasn't, haven't: hasn't, don't: doesn't,
     these: this, those: that}
  to_participle:
    {went: gone, came: come, took: taken, gave: given, wrote: written, ate: eaten, drove: driven, spoke: spoken,
     broke: broken, chose: chosen, began: begun, drank: drunk, sang: sung, swam: swum, ran: run, knew: known,
     grew: grown, threw: thrown, flew: flown, drew: drawn, wore: worn, tore: torn, stole: stolen, forgot: forgotten,
     hid: hidden, rode: ridden, woke: woken, froze: frozen, shook: shaken, became: become, did: done, saw: seen,
     fell: fallen, blew: blown, rang: rung, sank: sunk, forgave: forgiven, withdrew: withdrawn, arose: arisen}
  compared:
    {big: bigger, small: smaller, tall: taller, short: shorter, old: older, young: younger, fast: faster,
     slow: slower, cheap: cheaper, easy: easier, hard: harder, high: higher, low: lower, long: longer, large: larger,
     strong: stronger, weak: weaker, rich: richer, poor: poorer, hot: hotter, cold: colder, warm: warmer,
     happy: happier, heavy: heavier, nice: nicer, good: better, bad: worse, early: earlier, late: later, safe: safer,
     smart: smarter}
  highest:
    {big: biggest, small: smallest, tall: tallest, short: shortest, old: oldest, young: youngest, fast: fastest,
     slow: slowest, cheap: cheapest, easy: easiest, hard: hardest, high: highest, low: lowest, long: longest,
     large: largest, strong: strongest, weak: weakest, rich: richest, poor: poorest, hot: hottest, cold: coldest,
     warm: warmest, happy: happiest, heavy: heaviest, nice: nicest, good: best, bad: worst, early: earliest,
     safe: safest, smart: smartest}
  positive:
    {nothing: anything, nobody: anybody, nowhere: anywhere, 'no': any, never: ever, none: any}
  irregular:
    {beated: beat|beaten, becomed: became|become, beginned: began|begun, bended: bent, bited: bit|bitten,
     bleeded: bled, blowed: blew|blown, breaked: broke|broken, bringed: brought, builded: built, buyed: bought,
     catched: caught, choosed: chose|chosen, comed: came|come, cutted: cut, dealed: dealt, digged: dug,
     drawed: drew|drawn, drinked: drank|drunk, drived: drove|driven, eated: ate|eaten, falled: fell|fallen,
     feeded: fed, feeled: felt, fighted: fought, finded: found, flyed: flew|flown, forgetted: forgot|forgotten,
     forgived: forgave|forgiven, freezed: froze|frozen, getted: got, gived: gave|given, goed: went|gone,
     growed: grew|grown, haved: had, heared: heard, hided: hid|hidden, hitted: hit, holded: held, hurted: hurt,
     keeped: kept, knowed: knew|known, leaved: left, lended: lent, losed: lost, maked: made, meaned: meant,
     meeted: met, payed: paid, putted: put, readed: read, rided: rode|ridden, rised: rose|risen, runned: ran|run,
     sayed: said, seeked: sought, selled: sold, sended: sent, setted: set, shaked: shook|shaken, shooted: shot,
     shutted: shut, sinked: sank|sunk, sitted: sat, sleeped: slept, speaked: spoke|spoken, spended: spent,
     splitted: split, spreaded: spread, standed: stood, stealed: stole|stolen, sticked: stuck, sweeped: swept,
     swimmed: swam|swum, taked: took|taken, teached: taught, teared: tore|torn, telled: told, thinked: thought,
     throwed: threw|thrown, understanded: understood, waked: woke|woken, weared: wore|worn, winned: won,
     writed: wrote|written, costed: cost, childs: children, mans: men, womans: women, foots: feet, tooths: teeth,
     gooses: geese, mouses: mice, sheeps: sheep, knifes: knives, wifes: wives, lifes: lives, leafs: leaves,
     wolfs: wolves, shelfs: shelves, halfs: halves, thiefs: thieves, loafs: loaves, calfs: calves, gooder: better,
     badder: worse, goodest: best, worser: worse, hisself: himself, theirselves: themselves}
  reflexive:
    {me: myself, us: ourselves, them: themselves}
  owned_by:
    {me: mine, you: yours, him: his, us: ours, them: theirs}
  as_adjective:
    {importance: important, difference: different, difficulty: difficult, success: successful, beauty: beautiful,
     danger: dangerous, safety: safe, health: healthy, confidence: confident, patience: patient,
     intelligence: intelligent, convenience: convenient, independence: independent}
  raised:
    {rise: raise, rises: raises, rose: raised, rising: raising}
  as_verb:
    {advice: advise, breath: breathe, choice: choose, proof: prove, belief: believe, response: respond,
     success: succeed, analysis: analyze, loss: lose, loose: lose, effect: affect, complaint: complain, weight: weigh,
     sale: sell, life: live, relief: relieve, emphasis: emphasize, extent: extend, intent: intend, growth: grow,
     speech: speak}
  as_noun:
    {advise: advice, breathe: breath, choose: choice, prove: proof, believe: belief, respond: response,
     succeed: success, analyze: analysis, lose: loss, affect: effect, complain: complaint, weigh: weight,
     relieve: relief, emphasize: emphasis, extend: extent, arrive: arrival, decide: decision, explain: explanation}
  felt:
    {interesting: interested, boring: bored, exciting: excited, confusing: confused, surprising: surprised,
     disappointing: disappointed, satisfying: satisfied, tiring: tired, embarrassing: embarrassed}
  as_adverb:
    {good: well, careful: carefully, perfect: perfectly, fluent: fluently, correct: correctly, proper: properly,
     beautiful: beautifully, serious: seriously, complete: completely, extreme: extremely, easy: easily,
     relative: relatively, total: totally, absolute: absolutely, quiet: quietly, polite: politely}
  done:
    {make: do, makes: does, made: did, making: doing}
  made:
    {do: make, does: makes, did: made, doing: making, done: made}
  taken:
    {make: take, makes: takes, made: took, making: taking, do: take, did: took}
  told:
    {say: tell, says: tells, said: told, saying: telling}
  said:
    {tell: say, tells: says, told: said, telling: saying}
  lent:
    {borrow: lend, borrowed: lent, learn: teach, learned: taught}
  apart:
    {backup: back up, checkout: check out, cleanup: clean up, login: log in, logout: log out, lookup: look up,
     pickup: pick up, setup: set up, shutdown: shut down, signup: sign up, startup: start up, workout: work out,
     rollback: roll back, kickoff: kick off, dropoff: drop off}
