# Faulty constructions of English, model-written. docs/grammar.md explains the notation.
classes:
  stop: 're:[.!?]|\.\.\.|</s>'
  pause: $stop , ; )
  question: 're:\?'
  start: <s> ; “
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
  modal: could would should shall cannot can't couldn't won't wouldn't shouldn't mustn't i'll you'll he'll she'll we'll
    they'll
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
  ends_in_ly: 're:.{3,}ly'
  same_in_past: put cut set let hit hurt cost read shut spread quit bet cast split upset fit beat broadcast come become run
    overcome input output reset offset forecast burst shed bid thrust found saw lay fell wound bore ground rid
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
  past_and_participle: bought brought thought taught caught made said told sent spent built kept left lost met paid sold
    slept stood understood won heard held felt meant had got sat leapt crept wept swept knelt dealt dreamt burnt learnt
    led fled fed sought fought struck stuck hung dug lent bent shot slid spun swung clung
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
  regularised: beated becomed beginned bited bleeded breaked bringed builded buyed catched choosed comed cutted
    dealed digged drawed drinked drived eated falled feeded feeled fighted finded flyed forgetted forgived freezed getted
    gived goed growed haved heared hided hitted holded hurted keeped knowed lended losed maked meaned meeted readed rided
    rised runned sayed seeked selled sended setted shaked shooted shutted sinked sitted sleeped speaked spended splitted
    spreaded standed stealed sticked sweeped swimmed taked teached telled thinked throwed understanded weared winned
    writed tooths sheeps shelfs halfs thiefs loafs calfs gooder goodest worser hisself theirselves
  period: years months weeks days hours minutes decades
  weekday: monday tuesday wednesday thursday friday saturday sunday mondays tuesdays wednesdays thursdays fridays
    saturdays sundays
  month: january february april june july september october november december
  year: 're:1[89]\d\d|20[0-4]\d'
  comparative: is:ADJ/ADV,Degree=Cmp&$ends_in_er&!later&!further&!lower&!upper&!former&!latter&!elder&!outer&!inner
  superlative: is:ADJ/ADV,Degree=Sup&$ends_in_est
  short_adjective: big small tall short old young fast slow cheap easy hard high low long large strong weak rich poor hot
    cold warm happy heavy nice good bad early late safe smart
  feeling: happy sad tired hungry thirsty sorry sure ready busy angry afraid glad sick fine late
  job: student teacher doctor nurse engineer lawyer programmer developer writer pilot farmer musician beginner architect
    accountant actor actress artist dentist designer driver journalist mechanic photographer scientist singer
    soldier surgeon waiter waitress electrician plumber translator pharmacist
  end_of_phrase: $pause $preposition in on to is are was were that who and
  object_start: $article $possessive $object it you this her these those something anything

tables:
  be: {i: am, he: is, she: is, it: is, we: are, they: are, you: are}
  was: {i: was, he: was, she: was, it: was, we: were, they: were, you: were}
  have: {i: have, he: has, she: has, it: has, we: have, they: have, you: have}
  do_not: {i: don't, he: doesn't, she: doesn't, it: doesn't, we: don't, they: don't, you: don't}
  object: {i: me, he: him, she: her, we: us, they: them}
  subject: {me: I, him: he, her: she, us: we, them: they}
  owner: {me: my, you: your, him: his, us: our, them: their, mine: my, yours: your, ours: our, theirs: their, hers: her}
  owned: {my: mine, your: yours, our: ours, their: theirs}
  to_plural: {is: are, was: were, has: have, does: do, isn't: aren't, wasn't: weren't, hasn't: haven't, doesn't: don't,
              this: these, that: those}
  to_singular: {are: is, were: was, have: has, do: does, aren't: isn't, weren't: wasn't, haven't: hasn't, don't: doesn't,
                these: this, those: that}
  to_participle:
    {went: gone, came: come, took: taken, gave: given, wrote: written, ate: eaten, drove: driven, spoke: spoken,
     broke: broken, chose: chosen, began: begun, drank: drunk, sang: sung, swam: swum, ran: run, knew: known,
     grew: grown, threw: thrown, flew: flown, drew: drawn, wore: worn, tore: torn, stole: stolen, forgot: forgotten,
     hid: hidden, rode: ridden, woke: woken, froze: frozen, shook: shaken, became: become, did: done, saw: seen,
     fell: fallen, blew: blown, rang: rung, sank: sunk, forgave: forgiven, withdrew: withdrawn, arose: arisen}
  compared:
    {big: bigger, small: smaller, tall: taller, short: shorter, old: older, young: younger, fast: faster, slow: slower,
     cheap: cheaper, easy: easier, hard: harder, high: higher, low: lower, long: longer, large: larger,
     strong: stronger, weak: weaker, rich: richer, poor: poorer, hot: hotter, cold: colder, warm: warmer,
     happy: happier, heavy: heavier, nice: nicer, good: better, bad: worse, early: earlier, late: later, safe: safer,
     smart: smarter}
  highest:
    {big: biggest, small: smallest, tall: tallest, short: shortest, old: oldest, young: youngest, fast: fastest,
     slow: slowest, cheap: cheapest, easy: easiest, hard: hardest, high: highest, low: lowest, long: longest,
     large: largest, strong: strongest, weak: weakest, rich: richest, poor: poorest, hot: hottest, cold: coldest,
     warm: warmest, happy: happiest, heavy: heaviest, nice: nicest, good: best, bad: worst, early: earliest,
     safe: safest, smart: smartest}
  uncounted:
    {informations: information, advices: advice, furnitures: furniture, equipments: equipment, homeworks: homework,
     luggages: luggage, baggages: baggage, knowledges: knowledge, softwares: software,
     houseworks: housework, peoples: people, childrens: children, stuffs: stuff, sceneries: scenery}
  positive: {nothing: anything, nobody: anybody, nowhere: anywhere, "no": any, never: ever, none: any}
  irregular:  # a regular ending on an irregular word, and the forms that it may stand for
    {beated: beat|beaten, becomed: became|become, beginned: began|begun, bended: bent, bited: bit|bitten, bleeded: bled,
     blowed: blew|blown, breaked: broke|broken, bringed: brought, builded: built, buyed: bought, catched: caught,
     choosed: chose|chosen, comed: came|come, cutted: cut, dealed: dealt, digged: dug, drawed: drew|drawn,
     drinked: drank|drunk, drived: drove|driven, eated: ate|eaten, falled: fell|fallen, feeded: fed, feeled: felt,
     fighted: fought, finded: found, flyed: flew|flown, forgetted: forgot|forgotten, forgived: forgave|forgiven,
     freezed: froze|frozen, getted: got, gived: gave|given, goed: went|gone, growed: grew|grown, haved: had,
     heared: heard, hided: hid|hidden, hitted: hit, holded: held, hurted: hurt, keeped: kept, knowed: knew|known,
     leaved: left, lended: lent, losed: lost, maked: made, meaned: meant, meeted: met, payed: paid, putted: put,
     readed: read, rided: rode|ridden, rised: rose|risen, runned: ran|run, sayed: said, seeked: sought, selled: sold,
     sended: sent, setted: set, shaked: shook|shaken, shooted: shot, shutted: shut, sinked: sank|sunk, sitted: sat,
     sleeped: slept, speaked: spoke|spoken, spended: spent, splitted: split, spreaded: spread, standed: stood,
     stealed: stole|stolen, sticked: stuck, sweeped: swept, swimmed: swam|swum, taked: took|taken, teached: taught,
     teared: tore|torn, telled: told, thinked: thought, throwed: threw|thrown, understanded: understood,
     waked: woke|woken, weared: wore|worn, winned: won, writed: wrote|written, costed: cost, childs: children,
     mans: men, womans: women, foots: feet, tooths: teeth, gooses: geese, mouses: mice, sheeps: sheep, knifes: knives,
     wifes: wives, lifes: lives, leafs: leaves, wolfs: wolves, shelfs: shelves, halfs: halves, thiefs: thieves,
     loafs: loaves, calfs: calves, gooder: better, badder: worse, goodest: best, worser: worse, hisself: himself,
     theirselves: themselves}
  owning: {sister: sister's, brother: brother's, mother: mother's, father: father's, friend: friend's, wife: wife's,
           husband: husband's, son: son's, daughter: daughter's, uncle: uncle's, aunt: aunt's, cousin: cousin's}
  reflexive: {me: myself, us: ourselves, them: themselves}
  owned_by: {me: mine, you: yours, him: his, us: ours, them: theirs}
  as_adjective: {importance: important, difference: different, difficulty: difficult, success: successful,
                 beauty: beautiful, danger: dangerous, safety: safe, health: healthy, confidence: confident,
                 patience: patient, intelligence: intelligent, convenience: convenient, independence: independent}
  raised: {rise: raise, rises: raises, rose: raised, rising: raising}
  as_verb:
    {advice: advise, breath: breathe, choice: choose, proof: prove, belief: believe, response: respond, success: succeed,
     analysis: analyze, loss: lose, loose: lose, effect: affect, complaint: complain, weight: weigh, sale: sell,
     life: live, relief: relieve, emphasis: emphasize, extent: extend, intent: intend, growth: grow, speech: speak}
  as_noun:
    {advise: advice, breathe: breath, choose: choice, prove: proof, believe: belief, respond: response,
     succeed: success, analyze: analysis, lose: loss, affect: effect, complain: complaint, weigh: weight,
     relieve: relief, emphasize: emphasis, extend: extent, arrive: arrival, decide: decision, explain: explanation}
  felt: {interesting: interested, boring: bored, exciting: excited, confusing: confused, surprising: surprised,
         disappointing: disappointed, satisfying: satisfied, tiring: tired, embarrassing: embarrassed}
  as_adverb: {good: well, careful: carefully, perfect: perfectly, fluent: fluently, correct: correctly, proper: properly,
              beautiful: beautifully, serious: seriously, complete: completely, extreme: extremely, easy: easily,
              relative: relatively, total: totally, absolute: absolutely, quiet: quietly, polite: politely}
  done: {make: do, makes: does, made: did, making: doing}
  made: {do: make, does: makes, did: made, doing: making, done: made}
  taken: {make: take, makes: takes, made: took, making: taking, do: take, did: took}
  told: {say: tell, says: tells, said: told, saying: telling}
  said: {tell: say, tells: says, told: said, telling: saying}
  lent: {borrow: lend, borrowed: lent, learn: teach, learned: taught}

derivations:  # endings that make another part of speech; the result must be a common word
  verb_to_noun: {"": al|ment|ion|ation|ance|ence|ure|y, e: al|ion|ation|ance|ence|ure|ition, de: sion, d: sion|se,
                 fy: fication, "y": ication|iance|ial, ize: "y", ise: "y"}
  noun_to_verb: {al: e, ment: "", ion: "|e", ation: "|e", sion: de|d, ance: "|e", ence: "", "y": ize, fication: fy}
  noun_to_adjective: {nce: nt, ncy: nt, ty: "|e", ity: "|e", ility: le, ness: "", iness: "y", "": ful|y|ous}
  adjective_to_noun: {nt: nce|ncy, "": ness|ity|ty, ful: "", e: ity, ble: bility}
  adjective_to_adverb: {"": ly|ally, "y": ily, le: ly, ll: lly}
  adverb_to_adjective: {ly: "|le", ily: "y", ally: ""}

kinds:
  - message: Another part of speech is due here. Write “{}”.
    patterns: |
      $article|$possessive $adjective? [ $sure_plain&!do&!be&!have ] $end_of_phrase => {1:verb_to_noun} @3
      $nominative|please|$modal $adverb? [ $noun&$singular ] $object_start|for|to|about|in|by => {1:noun_to_verb} @3.5
      $be|feel|feels|felt very|so|too|more|quite [ $noun&$singular ] $end_of_phrase|after => {1:noun_to_adjective} @3
      the|$possessive [ only:ADJ|patient ] $stop|between|of|during => {1:adjective_to_noun} @3.5
      $be|been|be|$modal|can [ only:ADJ ] $ends_in_ed&can:VERB|$sure_plain => {1:adjective_to_adverb} @3.5
      a|an [ $ends_in_ly&only:ADV ] $noun&$singular $end_of_phrase => {1:adverb_to_adjective} @3.5
      smell|smells|taste|tastes|sound|sounds|seem|seems very|so|really? [ $ends_in_ly&only:ADV ] $stop => {1:adverb_to_adjective} @0
  - message: A word is missing. Write “{}”.
    patterns: |
      $start|please|and|just [ let ] know => let me | let us @0
      as soon|long [ $nominative|you|possible ] => as {1} @2
      $start [ thank ] for => thank you @0
      $start|because|if [ is|was ] going|raining|snowing|possible|important|necessary|difficult|impossible to|$stop|that => it {1} @2
      $start i|we think|hope [ is|was ] going|raining|snowing|possible|important|necessary|difficult|impossible to|$stop|that => it {1} @2
      $start would|will [ be ] possible|better|okay|ok => it be @0
      $start there [ too|so ] many|much => is {1} | are {1} @0
      $start there [ no|a|many ] $noun $preposition|in|on => is {1} | are {1} @1
      $start [ one|some|most|none|many|each ] the|$possessive $sure_plural|$counted_plural is|are|was|were|has|have => {1} of @1
      $start where|what|why|how [ you|we|they ] $sure_ing @word* $question => are {1} @0
      $subject $do_not [ have ] $mostly_plain&!$nominal|$sure_plain => have to @1.5
      $start $possessive|her $noun [ born ] in|on => was born @0
      i'd|you'd|we'd [ happy|glad|able|grateful|delighted ] to|if => be {1} @0
      $start $possessive|her [ $relative ] $relative|name|car|house $verb => {1:owning} @-2
  - message: One of these words is too many. Write “{}”.
    patterns: |
      [ it's|that's|he's|she's|there's|what's is ] => {1} @1
      [ you're|we're|they're are ] => {1} @1
      [ i'm am ] => {1} @1
      [ i've|we've|you've|they've have ] $participle => {1} @1
      [ $do_not|can't|won't|isn't|aren't|wasn't not ] $verb => {1} @1
      any|some [ another ] $noun => other @0
  - message: A question is asked with “{}”.
    patterns: |
      $start [ are ] you|they|we $sure_plain&!be|know|like|want|need|think|remember @word* $question => do @0
      $start [ do ] you|they|we $feeling&!fine @word* $question => are @0
      $start where|why|when|how|what [ i|you|we|they|he|she can|are|is|should|will|were ] @word* $question => {2} {1} @-1
  - message: This word is irregular. Its form here is “{}”.
    patterns: |
      [ $regularised ] => {1:irregular} @-3
      $subject|$noun [ costed ] $article|is:NUM|$object|more|less|too => cost @-3
      $nominative [ leaved|putted|teared|payed|waked ] => {1:irregular} @0
      $several|$possessive|her|the|some|both [ mans|childs|womans|wifes|foots|knifes|leafs|wolfs|mouses ] $end_of_phrase|$verb_only|$mostly_plain&!$nominal => {1:irregular} @0
  - message: After an auxiliary or “to”, use the bare infinitive “{}”.
    patterns: |
      $modal|$do_not not? $adverb? [ $sure_third|$irregular_past|$irregular_participle|$past&$verb_only&!got ] => {1:plain} @0
      $noun must|might not? $adverb? [ $third ] $object_start => {1:plain} @1
      $subject $noun_or_modal|did|does|do not? $adverb? [ $sure_third|$irregular_past|$past&$verb_only ] => {1:plain} @1
      $noun_or_modal|did|does|do not $adverb? [ $third|$past ] => {1:plain} @0.5
      $start|$wh did|does|do|$modal|$noun_or_modal|$do_not $subject $adverb? [ $third|$past ] => {1:plain} @1
      $wants|going|have|has|had|like|how|order to [ $sure_third|$irregular_past&!saw&!fell|$past&$verb_only ] !$nominal => {1:plain} @1
      $wanting|need|needs|able|order to [ $sure_ing ] => {1:plain} @1.5
      $start let's [ $third|$past ] => {1:plain}
      $start $nominative|$noun used to [ $sure_ing ] => {1:plain} @0
      $possessive|her|the $noun used to [ $sure_ing ] $object_start => {1:plain} @0
      let|lets|make|makes|made $object [ $sure_third ] => {1:plain} @0
      $nominative|you $modal $adverb? [ $past&$ends_in_ed ] $object_start => {1:plain} | have {1} @1
      $start|$wh did|does|$modal @title [ $irregular_past|$past_and_participle&!$nominal|$sure_third ] => {1:plain} @1
  - message: No “to” stands here before the verb. Write “{}”.
    patterns: |
      $modal&!could not? [ to $plain ] => {2}
      $sure_clause|and|so|if&@title|when $subject must|might|may|will|can|could not? [ to $plain ] => {2}
      $start $noun_or_modal|could $subject [ to $plain ] => {2}
      let|lets|letting|make|makes|made $object|you|her [ to $plain ] => {2} @-2
      had|i'd|you'd|we'd|would better|rather not? [ to $plain ] => {2} @0
      $start let's [ to $plain ] => {2}
  - message: The verb needs “to” here. Write “{}”.
    patterns: |
      !been&!$determiner $wanting|able|unable|supposed|tried|forgot|tend|tends|ought [ $mostly_plain ] => to {1} @1
      $subject $adverb? need|needs|needed|try|plan|like|love|learned [ $sure_plain&!do ] => to {1} @2
      would|i'd|we'd like|love|prefer [ $mostly_plain&!help ] => to {1} @0.5
      $be going [ $sure_plain ] => to {1} @1
      want|wants|wanted|allow|allows|allowed|asked|told|advised|encouraged $object|you [ $sure_plain ] => to {1} @1.5
      in order [ $mostly_plain ] => to {1} @1
      know|learn|knows how [ $sure_plain&!do&!have ] => to {1} @1.5
  - message: This calls for the form in -ing. Write “{}”.
    patterns: |
      $subject|to|$do_not|$modal|$adverb $enjoys [ to $plain ] => {2:ing} @-2
      would|do|don't you? mind [ to $plain ] => {2:ing} @-2
      look|looks|looking|looked forward to [ $plain&is:VERB/AUX ] => {1:ing} @-1.5
      look|looks|looking|looked forward to [ $plain ] $object_start => {1:ing} @-1.5
      without [ $mostly_plain&!do&!have&!be ] for|to|anything|$object_start => {1:ing} @1.5
      prevent|prevents|prevented|stop|stops|stopped $object|you|it|$plural [ to ] $sure_ing => from @0
      i'm|get|got|getting|am used|accustomed to [ $mostly_plain ] => {1:ing} @0
      is|it's|not|isn't worth [ to $plain ] => {2:ing}
      instead|capable|tired|afraid|thinking|way|process|purpose of [ $sure_plain ] => {1:ing} @0.5
      without|by|for|about|from|after|before [ $sure_plain&!do&!have&!be ] $object_start => {1:ing} @2
      thanks|you|sorry|responsible for [ $mostly_plain ] $object_start => {1:ing} @1
      interested|succeeded|succeed in [ $mostly_plain ] => {1:ing} @1
      capable [ to $plain ] => of {2:ing}
      insist|insists|insisted [ to $plain ] => on {2:ing}
      prevent|prevents|prevented $object|you|it [ to $plain ] => from {2:ing}
      before|after|without|by [ $plain&!$same_in_past&!do&!have&!be ] the|$possessive|it|them => {1:ing} @3
      $start instead of [ $plain ] ,|$object_start => {1:ing} @0
      keep|keeps|kept [ $sure_plain ] => {1:ing} @2
      $subject am|are|is|was|were|wasn't|weren't|isn't|aren't not? [ $mostly_plain&!do&!have&!be&!like&!mean ] $object_start|to|when => {1:ing} | {1:participle} @2
      i'm [ $mostly_plain&!like&!want&!know&!need ] $object_start|to => {1:ing} @2
  - message: This verb is followed by “to” and the plain verb. Write “{}”.
    patterns: |
      allow|allows|allowed|enable|enables|ask|asked $object|you|$sure_plural [ $sure_ing ] $object_start => to {1:plain} @0
      $clause $subject $wanting [ $sure_ing ] $object_start|$pause|to|$preposition => to {1:plain} @0
  - message: After a form of “have” or “be”, use the participle “{}”.
    patterns: |
      $have|having not? $adverb? [ $irregular_past ] => {1:to_participle} @0
      $start|$wh have|has|had $subject $adverb? [ $irregular_past ] => {1:to_participle} @0
      $be|be|been not? $adverb? [ $irregular_past&!broke ] => {1:to_participle} @1
      $subject has|haven't|hasn't|have|had|hadn't not? $adverb? [ $sure_plain&!do&!have ] => {1:participle} @1.5
      i've|you've|we've|they've $adverb? [ $mostly_plain ] => {1:participle} @1
      has|have not|never|already|just|recently [ $mostly_plain&!do&!have ] => {1:participle} @1.5
      $be|be|been not? $adverb? [ $plain&!$same_in_past&!$adjective ] by => {1:participle} @2
      be|been|being not? $adverb? [ $sure_plain&!do&!have&!be ] => {1:participle} | {1:ing} @2
      $be|be|been [ suppose|use ] to => {1:participle} @0
      $nominative|you [ use ] to $plain => used @2
      $subject haven't|hasn't|hadn't $adverb? [ $plain&!$same_in_past ] => {1:participle} @1.5
      $start was|were|is|are $determiner $noun [ $irregular_past ] => {1:to_participle} @1
  - message: This verb needs no “be”. Write “{}”.
    patterns: |
      i|we|they|you [ am|are $stative ] => {2}
      $start [ i'm $stative ] => I {2}
      i|we|they|you [ am|are not $stative ] => don't {3}
      he|she|it|this [ is $stative ] => {2:third}
      he|she|it|this [ is $stative|$sure_third&!has ] => {2:third} @1
      [ was|were happened|occurred|died|arrived|disappeared ] => {2} @0
      $noun [ is belongs|depends|consists|seems|contains ] => {2} @0
      i|we|you|they [ am|are not know|understand|want|need|remember|believe ] => don't {3} @0
  - message: A form of “be” or “have” is missing. Write “{}”.
    patterns: |
      $modal|will|must|might not? $adverb? [ able|available|ready|happy|possible|careful|sure|aware|necessary|useful ] => be {1} @0.5
      $sure_clause [ $nominative $sure_ing ] => {1} {1:be} {2} @0
      $sure_clause [ $nominative not|very|so|really? $feeling ] $pause|to|$preposition|that|today => {1} {1:be} {2} {3} @0
      $sure_clause [ $nominative very|a|an ] $nominal&!much => {1} {1:be} {2} @1
      $sure_clause [ $nominative been ] => {1} {1:have} been
      $sure_clause [ $nominative born ] => {1} {1:was} born
      $sure_clause $nominative $adverb? [ seen|done|gone|taken|written|given|begun|drunk|eaten|spoken|forgotten ] => {1:irregular_past} @0
      $noun|it|this $modal&!could|will|must|can not? [ $participle&$ends_in_ed ] by|before|in|on|to|at|$stop => be {1} @0
      $start $possessive|her|the $noun [ very|really $adjective ] $stop|of|about|to|with|today => is {1} {2} | are {1} {2} @0
      $subject $modal|will [ $sure_ing ] => {1:plain} | be {1} @1
      $clause $nominative [ be ] $sure_ing => am | is | are @3
      $subject $modal|will not? [ $feeling ] $pause|for|to|at => be {1} @0
      $sure_clause [ $nominative $ing ] $object_start => {1} {1:be} {2} @1
  - message: A question needs “do”. Write “{}”.
    patterns: |
      $start where|why|what|when [ i|you|we|they ] $mostly_plain&!do&!have @word* $question => do {1} @-1
  - message: A verb is denied with “do not”. Write “{}”.
    patterns: |
      $sure_clause [ $nominative not|no $mostly_plain ] => {1} {1:do_not} {3}
      $subject $be [ no ] $sure_ing to|$stop => not @1
  - message: One word of denial is enough. Write “{}”.
    patterns: |
      $do_not|can't|won't|couldn't|haven't|hasn't|never $verb_only|want|need|have $object? [ nothing|nobody|nowhere ] => {1:positive} @0
      $do_not have|need|want [ no ] $nominal => any @0
      $do_not|can't|won't|haven't [ never ] => ever
      [ can't hardly|barely ] => can {2}
      [ couldn't hardly|barely ] => could {2}
      $do_not|can't|couldn't|won't $plain $determiner? $noun|it? [ nowhere ] $stop => anywhere @0
      $do_not|can't|haven't [ too ] $stop => either @0
  - message: "Agreement: the subject calls for “{}”."
    patterns: |
      $clause&!that he|she $adverb? [ $mostly_plain&!be&!have&!do ] => {1:third} @1.5
      $sure_clause he|she $adverb? [ $plain&!$same_in_past&!be&!$noun_or_modal ] => {1:third} @0
      $sure_clause it $adverb? [ $mostly_plain&!be&!need ] => {1:third} @1
      $sure_clause it $adverb? [ need ] to|$article => {1:third} @1
      $sure_clause|think|know|hope he|she|it|this|everyone|everybody|nobody|someone|everything $adverb? [ are|have|don't|aren't|haven't ] => {1:to_singular} @0
      $clause i|we|they $adverb? [ $third&!has&!does ] => {1:plain} @1
      $clause we|they $adverb? [ is|was|has|does|isn't|wasn't|hasn't|doesn't ] => {1:to_plural} @0
      $sure_clause you|people|children $adverb? [ is|was|has|does|isn't|wasn't|hasn't|doesn't ] => {1:to_plural} @0
      $start these|those [ is|was ] $possessive|the|not|very => {1:to_plural} @0
      $sure_clause you|people $adverb? [ $sure_third&!has&!does ] => {1:plain} @1
      $sure_clause i $adverb? [ has|does|hasn't|doesn't ] => {1:to_plural}
      $sure_clause i [ is|are ] => am @0
      $start|where|when|why|how|what [ is|was|has|does|isn't|wasn't|doesn't ] you|we|they @any* $question => {1:to_plural} @0.5
      $start|where|when|why|how|what [ are|have|do|don't|aren't ] he|she => {1:to_singular} @0
      $start [ do|don't ] $possessive|her|the $countable&$noun $mostly_plain @word* $question => {1:to_singular} @-1
      $start where|who|what|how [ is|was ] the|$possessive|these|those $sure_plural&!$period $question|for|of|in => {1:to_plural} @-1
      $start $determiner? $sure_plural who $adverb? [ $third&!has&!does ] => {1:plain} @0
      $start $determiner? $sure_plural who $adverb? [ is|has|does|doesn't|was ] => {1:to_plural} @0
      $start $possessive|her $noun and $possessive|her $noun [ is|was|has ] => {1:to_plural} @-3
      $start $possessive|her $countable&$noun&!$collective $adverb? [ $mostly_plain&!be&!have&!do&!like ] $object_start|$preposition|in|to => {1:third} @0
      $start the $mass about|of|on|from|in $determiner $singular|$plural [ are|were|have ] => {1:to_singular} @-3
      $start [ do|don't ] it|anyone|anybody|this $mostly_plain => {1:to_singular} @1
      $start|where|when|why|how|what [ does|doesn't|has ] i => {1:to_plural}
      there $adverb? [ is|was|isn't|wasn't ] many|several|numerous|these|those|lots|hundreds|thousands => {1:to_plural} @-0.5
      there $adverb? [ is|was|isn't|wasn't ] $number|some|no|any|few|more $adjective? $sure_plural&!$period $end_of_phrase => {1:to_plural} @-0.5
      there [ is|was ] too|so many => {1:to_plural}
      there [ has ] been many|several|$number => have
      $sure_clause there [ are|were ] a|an $adjective? $countable&!lot&!number&!couple&!variety&!range&!total&!dozen&!bunch&!series&!handful&!host&!multitude&!million&!hundred&!thousand $stop|in|on|at|with => {1:to_singular} @-2
      $sure_clause there [ are|were ] no|some|much $mass $end_of_phrase => {1:to_singular} @-2
      $start one|each|neither of $determiner $adjective? $plural [ are|were|have ] => {1:to_singular} @-3
      $start the number of $adjective? $plural [ are|were|have ] => {1:to_singular} @-3
      $start the|this|your|my? $adjective? $mass [ are|were|have ] => {1:to_singular} @-2
      $start both|several|many|these|those|$number $adjective? $sure_plural&!$period|$counted_plural&!$period of|in|from|on $determiner $adjective? @lower [ is|was|has ] => {1:to_plural} @-4
      $start $possessive|her $noun&$singular @title [ $plain&!$same_in_past&!$noun_or_modal&@lower ] $preposition|in|on|$article => {1:third} @-2
      $start $nominative|@title and i|he|she [ is|was|has|am ] => are | were | have @-4
      $start @title&is:PROPN $adverb [ $plain&!$same_in_past&!be&!$noun_or_modal&@lower ] $object_start|$preposition|to => {1:third} @0
      when|if|until|because @title&is:PROPN|it [ $mostly_plain&!be&!need&@lower ] => {1:third} @2
      $start @title and @title [ is|was|has|doesn't ] $sure_ing|$participle|not => {1:to_plural} @-2
      a|an $person who $adverb? [ $plain&!$same_in_past&!be&!$noun_or_modal ] => {1:third} @1
      $start the|$possessive|these|those $sure_plural&!$period|$counted_plural&!$period $adverb [ $third&!has&!does ] => {1:plain} @0
      $start $possessive|these|those $sure_plural&!$period [ is|was|has|doesn't|isn't|wasn't|hasn't ] => {1:to_plural} @-1
      $start here|why [ is ] the|$possessive|some $sure_plural&!$period|$counted_plural&!$period $end_of_phrase|still => are @-1
      $start what time [ do ] the|$possessive $countable $plain $question => does @-3
  - message: "Agreement: the word before it calls for “{}”."
    patterns: |
      one of the|$possessive|her|its|these|those most? $adjective|$superlative? [ $countable&!$collective&!kind&!pair&!following ] $pause|is|was|in|that|who|i|has => {1:plural} @1.5
      $start one of the|$possessive|her|these|those [ $countable&$noun&!$collective&!pair ] is|was|has => {1:plural} @-2
      $numeral $adjective? [ $countable&$noun&!percent&!hundred&!thousand&!million&!billion&!dozen&!foot&!degree ] $stop|for|at|from => {1:plural} @1.5
      these|those|many|several|all [ kind|type|sort ] of => {1:plural} @0
      every|each [ $sure_plural ] $end_of_phrase => {1:singular} @0.5
      !any&!some another [ $sure_plural ] $pause => {1:singular} @1
      a few $adjective? [ $countable&!hundred&!thousand&!million&!dozen&!billion ] $pause|ago|later|$preposition => {1:plural} @1.5
      $several [ year|month|week|day|hour|minute ] ago|later|$stop => {1:plural} @1
      $be $several|is:NUM [ year ] old $pause => years @0
      many [ time ] $pause => times
      $numeral|few|several [ hundreds ] $plural => hundred @0
      $numeral|few|several [ thousands ] $plural => thousand @0
      $numeral|few|several [ millions ] $plural => million @0
      $preposition|are|were|$start [ hundred|thousand|million|dozen ] of => {1:plural} @0
      $preposition|$start|like|love|need [ this ] $sure_plural&!kin:ing $end_of_phrase|have => these @1
      $preposition|$start|like|love|need [ these|those ] $mass|$countable&$noun&!$singular_in_s&!kind&!type&!sort $stop|is|was|has => {1:to_singular} @1
      $be|have|has|bought|had [ a $adjective? $sure_plural ] $stop => {2} {3} | a {2} {3:singular} @1
      one of $possessive|her [ $relative ] => {1:plural} @0
      $start both [ $countable&$noun ] $mostly_plain|are|were => {1:plural} @1
  - message: This noun is not counted, so write “{}”.
    patterns: |
      [ informations|advices|furnitures|equipments|homeworks|luggages|baggages|knowledges|softwares|houseworks|childrens|sceneries ] => {1:uncounted} @-3
      many|some|most [ peoples ] $verb => people @1
      [ a|an information|advice|furniture|equipment|homework|luggage|evidence|news ] $end_of_phrase&!and => some {2} | {2} @0
      [ a|an good|useful|great|bad|important|interesting advice|information|news|feedback|weather|progress ] $end_of_phrase&!and => {2} {3} @-3
      [ many ] $mass&!research $end_of_phrase&!and|do|did => much @0
      [ few|fewer ] $mass&!research $end_of_phrase&!and => little | less @0
      a [ few ] milk|water|sugar|salt|time|money|help|bread|rice $end_of_phrase => little @0
  - message: What can be counted takes “{}”.
    patterns: |
      too|so|as|not|$start [ much ] $sure_plural => many @1
      how [ much ] $sure_plural do|did|are|were|have|$preposition|in => many @1
      how|too [ much ] $counted_plural $pause|do|did|are|have|in => many @0
      [ less ] $sure_plural&!$period $end_of_phrase|than => fewer @0.5
  - message: One comparison is enough. Write “{}”.
    patterns: |
      $any_be|much|even|far|get|gets|got|feel|feels|runs|works|bit|a [ more $comparative ] => {2} @0
      [ more $comparative ] than|$stop => {2} @0
      the [ most $superlative ] => {2} @0
  - message: This adjective is compared as “{}”.
    patterns: |
      $any_be|much|even|far [ more $short_adjective ] than|$stop => {2:compared} @0
      the [ most $short_adjective ] $singular|in|of => {2:highest} @1
      $be much|far? [ $short_adjective ] than => {1:compared} @1
      $be the [ $comparative ] $singular in the => {1:superlative} @0
  - message: This comparison takes “{}”.
    patterns: |
      [ very ] $comparative than|$stop => much @0
      $be much|far? $comparative [ as|that|then|from ] $object|mine|yours|ours|his|hers|before|ever|expected => than @1
      the same $noun? [ than|like ] $object_start|mine|yours => as @0.5
      as $adjective|much|many|well [ than|like ] $object_start|mine|yours|possible => as @1
      superior|inferior|similar|preferable [ than ] => to
      prefer|prefers|preferred $noun [ than ] => to
      as [ $comparative ] as => {1:adjective} @1
      neither @word @word? [ or ] => nor @-2
  - message: One determiner is enough. Write “{}”.
    patterns: |
      [ the|a|an $possessive|the|its ] $nominal => {1} | {2} @1
      [ the|$possessive a|an ] $nominal&@lower => {1} | {2} @1.5
      [ my|your|our|their the ] $nominal => {1} | {2} @1
      [ a|the plenty ] of => plenty
      [ an|a another ] => another @-3
  - message: An article is missing. Write “{}”.
    patterns: |
      am|is|was|be|become|became [ $job ] $stop|in|at => a {1} | an {1} @0
      $be|$clause [ what $adjective $countable ] $subject $verb $stop => what a {2} {3} | what an {2} {3} @0
      $preposition|in|on|to|$past|$sure_third|have|has [ same ] $singular|$plural => the same @2
      in|to|from|visited [ united ] states|kingdom $pause|in|for|last => the United @0
      i'm [ $job ] $stop|in|at|and => a {1} | an {1} @0
      $subject|this|that is|was|am|are [ very $adjective $countable ] $stop => a {1} {2} {3} @0
      one of [ most|$superlative ] $adjective|$plural => the {1} @0
      $be|at|in [ same ] as|time|way|place => the same @1
      $be [ $superlative&!best&!worst&!lowest&!highest ] $noun&$singular => the {1} @1
      $be [ best|worst ] $noun&$countable&!practice => the {1} @1.5
      $be [ most $adjective ] $countable&$noun in|of|i|that => the {1} {2} @1
      for [ first|second|last ] time $pause|in => the {1} @0
      for [ long ] time $pause => a long @0
      in|to|from|visited [ usa|uk|netherlands|philippines ] $pause|in|for|last => the {1} @1
      over|around|in [ world ] $stop => the world
      in [ morning|afternoon|evening|past|meantime ] $pause => the {1} @0
      $have|$be|$preposition|$start|spend|spent|need [ lot ] of => a lot @1
      as [ result|consequence ] ,|of => a {1}
      $any_be such [ $adjective $countable&!$collective ] $stop|that => a {1} {2} | an {1} {2} @1
      have|take|had|took [ look ] at => a look @1
      on [ other ] hand => the other
  - message: No article stands here. Write “{}”.
    patterns: |
      play|plays|played|playing [ the|a football|tennis|soccer|basketball|chess|golf|volleyball ] $pause|with|every|on => {2} @0
      by [ the|a bus|train|car|plane|taxi ] $stop|every => {2} @1
      speak|speaks|learn|learning|study [ the $language ] $pause|very|well|fluently|with|at|in => {2}
      in|to|from|visit|visited [ the $country ] $stop|in|last|next|for|with => {2} @0
      have|had|eat|ate|for [ a|the breakfast|lunch|dinner ] $stop|at => {2} @2
  - message: The word “of” is missing or extra. Write “{}”.
    patterns: |
      a [ lot ] $sure_plural|$mass => lot of @1
      $start|$preposition [ most|some|many|none|one|each|both|all ] them|us&@lower => {1} of @0.5
      $start|$preposition [ most of ] people|students|children|countries|men|women $verb|$stop => most @0
      a [ couple ] the|$possessive|these|those|them|us => couple of @0
      in [ spite|front ] $determiner => {1} of
      [ regardless|instead|because ] the|$possessive $noun&@lower $stop => {1} of @1
      [ despite of ] => despite
      $clause|$verb [ because of ] $nominative $verb => because
      $start [ most of ] $sure_plural&!$period $verb => most @1
  - message: After a preposition or as an object, use “{}”.
    patterns: |
      $preposition|to [ $nominative&!i ] $stop => {1:object} @0
      with|to|for|from [ i ] $stop => me @2
      between you|him|her|$object|@title and [ i|he|she ] => {1:object} @-2
      with|to|for|from $possessive|her $noun and [ i ] $stop => me @-2
      with|to|for|from you|him|her|@title and [ i ] $stop => me @-2
      a friend|colleague|cousin|relative|neighbour|neighbor of [ me|him|us|them ] => {1:owned_by} @-1
      let|help|ask|told|tell|call|give|gave|invited [ he|she|they|we ] $pause|to|$article|$sure_plain => {1:object} @2
      of [ who ] $verb => whom @3
  - message: A subject takes the form “{}”.
    patterns: |
      $start [ him|her|them ] and i|@title|$possessive $noun? $verb => {1:subject} @-2
      $start $possessive $noun and [ me|him|her ] are|were|have|$past|will => {1:subject} @-2
      $start @title and [ me|him|her ] are|were|have|$past|will => {1:subject} @-2
      $start [ me|him|them|us ] am|is|are|was|were|have|has|$sure_third => {1:subject} @0
      $noun|$start [ whom ] is|are|was|were|has|$sure_third|$past&$verb_only => who @1
  - message: "Possession is shown by “{}” here."
    patterns: |
      of|is|are|was|than|$noun [ my|your|our|their ] $stop|or => {1:owned}
      $start|$preposition [ mine|yours|ours|theirs|hers ] $noun&!$ends_in_ing $verb|$pause => {1:owner} @2.5
      $preposition|$start [ me|him|us|them|you ] own $noun => {1:owner} @1
      $preposition|on|in [ it's ] own|$noun&!time $end_of_phrase|$noun => its @1.5
      $preposition [ you're ] $noun => your @1
      $preposition [ they're|there ] own|$sure_plural => their @1.5
      $noun [ who's ] $noun $verb => whose @0.5
      $person [ who ] $noun&$singular $past|is|was => whose @1.5
      $past&$verb_only|$mostly_plain&!be [ there ] own|$noun&$countable $preposition|on|in|$stop => their @2
      $start [ who's ] $noun&$singular is|are|was => whose @0
      $sure_ing|for|in|on|of [ you ] $sure_plural&!guys&!people&!folks|$counted_plural&!guys&!folks&!people $stop => your @2
  - message: Two words are joined here, so write “{}”.
    patterns: |
      [ your ] a|an|the|not|always|never|gonna => you're @1
      [ your ] welcome|right|wrong $stop => you're @1
      [ its ] a|an|the|not|been|too|because|$possessive => it's @1
      $clause [ its ] $adjective to|that|$stop => it's @1
      [ their ] not|always|gonna|a|the => they're @2
      [ whose ] the|a|going|been|coming => who's @1
      $start [ lets ] $mostly_plain|not => let's @0
  - message: This is another word. Write “{}”.
    patterns: |
      [ their|they're ] is|are|was|were|isn't|aren't|wasn't => there @1
      $any_be|far|way|much [ to ] much|many|late|big|small|hard|expensive|difficult|hot|cold|long $pause|to|for|$plural => too @1
      to|will|$modal|$nominative [ rise|rises|rose ] $possessive|its|her|prices|taxes|money => {1:raised} @0
      is|was|are|be very|so|too|quite [ importance|difference|difficulty|success|beauty|danger|safety|health|confidence|patience|intelligence|convenience|independence ] $pause|to|for|from => {1:as_adjective} @1
      it is|was [ importance|difficulty|danger ] to => {1:as_adjective} @1
      we|i|they $adverb? enjoy|enjoyed [ me|us ] $pause|at|very|a => {1:reflexive}
      $modal|must|might [ of ] $participle => have @0
      $modal|$do_not not? $adverb? [ advice|breath|choice|proof|belief|response|success|analysis|loss|loose|complaint|sale|life|relief|emphasis|extent|growth ] => {1:as_verb} @0.5
      $subject|please $noun_or_modal? not? [ advice|breath|choice|proof|belief|response|success|loose|complaint|emphasis ] $object_start|to|that|in => {1:as_verb} @2
      $wants|how|going|hard|difficult to [ advice|breath|choice|proof|belief|response|success|analysis|loss|loose|complaint|sale|life|emphasis|growth ] => {1:as_verb} @1
      $modal|$noun_or_modal|not|$do_not $adverb? [ effect ] $possessive|$object|you|the => affect @1
      $article|$possessive|some|any|no $adjective? [ advise|breathe|choose|prove|believe|respond|succeed|analyze|lose|complain|weigh|relieve|emphasize|extend|arrive|decide|explain ] $end_of_phrase => {1:as_noun} @2
      an|no|the|any|little $adjective? [ affect ] on => effect
  - message: One who has the feeling is “{}”.
    patterns: |
      am|i'm|we're|feel|felt very|so|really|not? [ interesting|boring|exciting|confusing|surprising|disappointing|satisfying|embarrassing ] in|about|by|with|to|that => {1:felt} @0
      $nominative|you $be very|so|really|not? [ interesting|exciting|confusing|disappointing|satisfying ] in|about|by|with => {1:felt} @1
  - message: How something is done, or how much, takes the adverb “{}”.
    patterns: |
      speak|speaks|spoke|sing|sings|drive|drives|write|writes|dance|dances|play|plays|work|works|listen|read the|$possessive? @title|$noun? very|so|really|quite? [ good|careful|perfect|fluent|correct|proper|beautiful|quiet|polite ] $stop => {1:as_adverb} @0.5
      $be [ complete|extreme|relative|total|absolute|serious ] $adjective $pause|to|for|from => {1:as_adverb} @1
      $modal|can [ easy|complete|correct|proper ] $sure_plain => {1:as_adverb} @2
  - message: The word of degree here is “{}”.
    patterns: |
      $be [ too much $adjective ] $pause|to|for => too {3} @1
      $be not? [ enough $adjective ] $stop|to|for => {2} enough @1
      $be|had|have [ so ] a|an $adjective => such @1
      $be [ such ] $adjective $stop|that => so @1.5
  - message: The verb takes its object directly. Write “{}”.
    patterns: |
      !much&!lot&!nothing&!something&!anything&!more&!what $subject|to|$modal|$noun_or_modal|let's|please [ discuss|discussed|mention|mentioned|describe|described|explain|explained about ] => {1} @0
      $be [ discussing|describing about ] => {1} @0
      $subject|to|$modal|$noun_or_modal [ emphasize|emphasized|emphasizes|stress|stressed on ] => {1} @0
      [ comprises|comprise|lacks of ] => {1} @0
      $nominative|you|to|$modal|$noun_or_modal|please [ contact|contacted|marry|resemble|resembles with|to ] $object_start => {1} @0
      $subject|to|$modal|$noun_or_modal|please [ tell|told|tells|ask|asked|phone|phoned|thank to ] $object|you => {1} @0.5
      $subject|to|$modal|$noun_or_modal [ attend|attended|reach|reached|approached to|at ] $article $noun => {1} @1.5
      $subject|to|$modal|$noun_or_modal|please [ answer|answered to ] $determiner question|questions|email|letter => {1} @0
      [ go|goes|went|going|come|came|get|got|arrived|back to|at ] home $pause|at|after|by|early|late|now => {1} @1
      [ go|goes|went|going|moved|travel|live|study to|in ] abroad|there|here|downstairs|upstairs $pause|every|for|last|next => {1} @1
      [ in|on|at last|next|every|this ] week|month|year|weekend|night|morning $stop => {2} @2
  - message: A preposition is missing. Write “{}”.
    patterns: |
      [ listen|listens|listened|listening ] music|$object|$article|$possessive => {1} to @1
      [ explain|explained|suggested|describe ] me|us $determiner|$wh => {1} to @0
      [ wait|waits|waited|waiting ] $object|you !out => {1} for @0.5
      [ depend|depends|depending|rely|relies ] the|$possessive|$object|it => {1} on @1
      [ belong|belongs|belonged ] $article|$possessive|$object => {1} to @1
      $start [ according ] the|$possessive => according to @1
      [ look|looks|looked|looking ] $object $stop => {1} at @1
      look|looks|looking [ forward ] $sure_ing => forward to @0.5
      [ apologize|apologized|apologise|apologised ] $article|$possessive => {1} for @1
      [ go|goes|went|going ] school|work|bed|university|church $pause|by|at|every => {1} to @1.5
      $be [ interested ] $article|$sure_ing => interested in @1
      $be [ afraid|proud|aware ] $object|it $stop => {1} of @0
      take|takes|took|taking [ care|advantage ] $object_start&!you => {1} of @1.5
      please|to|$modal [ reply|respond ] this|the|$possessive $noun => {1} to @1
  - message: The preposition here is “{}”.
    patterns: |
      depend|depends|depended|depending|dependent|rely|relies|relied|relying [ of|from ] $object_start|$wh => on @0.5
      depend|depends|depending [ in|at ] $object|you|$wh => on @0.5
      focus|focuses|focused|focusing|concentrate|concentrating|insist|insists|insisted [ at|to ] $object_start|$sure_ing => on @2
      congratulate|congratulated $object|you|her [ with|of ] => on @0
      $any_be $adverb? very|not|so|really? interested [ about|for|on|at|of|by|with ] => in @0.5
      participate|participates|participated|participating|specialize|specializes|believe|believes [ to|on|of ] $determiner|$sure_ing|$sure_plural => in @2
      $any_be $adverb? very|not|so|really? afraid|scared|proud|ashamed|jealous|fond|capable|full [ from|about|with|on ] $object_start|$noun|$sure_ing => of @1
      $any_be very|so|really? proud|ashamed|capable [ for ] $object_start|$sure_ing => of @0
      consist|consists|consisted|consisting [ from|on|by ] => of @0
      accuse|accuses|accused $object|her|$determiner $noun|@title? [ for|with|in ] $sure_ing|$noun => of @1.5
      get|got|getting|is|am|was|been married [ with ] $object|her|$article|@title|$possessive => to @0
      similar|addicted|allergic|equal|opposed [ with|of|from|at|as ] $object_start|$noun|mine => to @2
      according [ with|by|of ] => to @0
      belong|belongs|belonged [ of|at|for ] $object_start => to @1
      pay|pays|paid|paying more|close|much? attention [ on|at|for|in|of ] $determiner|what => to @1
      $any_be responsible [ of|about|on ] $determiner|$sure_ing => for @1
      $any_be famous|known [ of ] its|his|her|their => for @1.5
      $any_be very|not|so|really|completely|quite? different [ of ] $object_start|mine|yours => from @1.5
      $subject|$be|$noun_or_modal|$plural suffer|suffers|suffering [ of|by ] => from @1
      $any_be very|not|so|really|quite? good|bad [ in|on ] $ing|math|maths|mathematics|sports|chess => at @1
      $any_be very|not|so|really? angry|satisfied|pleased [ on|to|of|from ] $object|$possessive|her => with @1
      comply|complies|complied|cope [ to|by ] $determiner => with @2
      arrive|arrives|arrived|arriving [ to ] $article|@title|work|school => at | in @1
      complain|complains|complained|complaining [ for ] the|$possessive => about @2
      laugh|laughs|laughed|laughing [ on|of|to ] $object|you|$possessive => at @1
      spend|spends|spent too? much|$possessive|of? money [ for|to|in ] $sure_plural => on @0.5
      [ in|by|at ] the other hand , => on @0
      go|goes|went|travel|travels|came|come to? $place? [ with|in|on ] $transport $stop|every => by @0
      [ by ] foot $pause => on @0
      [ on|in ] accident $stop => by @0
      [ in|at ] the internet $pause => on @1
      [ in|at ] $weekday $pause|morning|afternoon|evening|night|at|we|i => on @1
      [ on|at ] $month $stop|of|last|this => in @1
      born|founded|built|began|started|died|moved|published|opened|ended [ on|at ] $year $pause => in @0
      [ on|at ] the morning|afternoon|evening $stop => in @0.5
      [ at|on ] summer|winter|spring|autumn $pause => in @0.5
      [ in|on ] night|noon|midnight $pause => at @1
      !just [ in|on ] is:NUM o'clock => at @0
      [ in|on ] the same time $pause => at @1
      [ since ] $several|is:NUM $period $stop|now => for @0
      [ since ] a long time $stop|now => for
      $have $adverb? $participle|been @word* [ from|for ] $year $stop => since @1
      [ during ] $number $period $stop => for @0.5
      the reason [ of ] $determiner => for @1.5
  - message: The usual verb here is “{}”.
    patterns: |
      [ make|makes|made|making ] $possessive|her|the|some? homework|housework => {1:done} @0
      [ do|does|did|doing|done ] a|many|some|an $adjective? mistake|mistakes|decision|effort $end_of_phrase => {1:made} @1
      [ make|makes|made|making ] a|some photo|photos|nap $end_of_phrase => {1:taken} @1
      [ say|says|said|saying ] me|us|him|them that|the|to|about|a|what|$nominative => {1:told} @1
      [ say|says|said|saying ] the truth => {1:told} @0
      $nominative [ told|tells ] that $subject => {1:said} @1
      [ borrow|borrowed|learn|learned ] me|us $determiner|how => {1:lent} @0
      [ have|has ] is:NUM years old $pause => am | is | are @-2
      $nominative [ am|is|are ] born in|on $year|@title => was | were @0
  - message: A time in the past calls for the past tense “{}”.
    patterns: |
      $start yesterday ,? $nominative [ $mostly_plain&!be|$third&is:VERB ] => {1:past} @-2
      $start i wish $nominative [ $mostly_plain&!be ] => {1:past} @-1
      $start last night|week|month|year|summer|weekend ,? $nominative [ $mostly_plain&!be|$sure_third ] => {1:past} @-2
      $start $nominative [ have|has $participle&!been&!got ] @word&!since&!that&!$subject&!from&!until&!to* yesterday|ago $stop => {2:past} @-3
      $start $nominative [ have|has $participle&!been&!got ] @word&!since&!that&!$subject&!from&!until&!the&!to* last night|week|month|year|summer $stop => {2:past} @-3
      $start $nominative [ $mostly_plain&!be&!have&!do&!think&!know&!remember&!believe&!mean|$sure_third&!has ] @word&!$verb_only&!$subject&!from&!since&!until&!about&!of* yesterday|ago $stop => {1:past} @-2
  - message: A condition or a time takes no “will” or “would”. Write “{}”.
    patterns: |
      $start if $subject [ would have ] $participle => had @-2
      $start if|when i|we|they [ will $plain ] => {2} @-1
      as soon as i|we|they|you [ will $plain ] => {2} @-1
      $start if|when he|she|it [ will $plain&!be ] => {2:third} @-1
  - message: The question or clause is joined with “{}”.
    patterns: |
      $start the|a? $person|$job [ which ] $past|$sure_third|is|was|are|were|$nominative => who @-1
      $start although|though @word @word* , [ but $subject ] => {2} @-3
      know|wonder|me|us [ where|what|who is|are the|$possessive $noun ] $stop => {1} {3} {4} {2} @-1
      everything|all|something|anything|nothing [ what ] $subject $verb => that @0
      [ how ] it|he|she|they|this looks|look|looked like $pause => what @-1
      $start [ do you|we|they|i can|must|should ] => {3} {2} @0
      $start [ despite ] $nominative $verb => although @0
      know|wonder|me|us|ask|asked [ where|what|who|when is|are|was he|she|it|they|you|we ] $stop => {1} {3} {2} @0
      know|wonder|me|us [ where|what|when|why|how do i|you|we|they ] $plain => {1} {3} @1
      know|wonder|me|us [ where|what|when|why|how does he|she|it $plain ] => {1} {3} {4:third} @-1
