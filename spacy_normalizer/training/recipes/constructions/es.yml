# Faulty constructions of Spanish, model-written. docs/grammar.md explains the notation.
classes:
  stop: 're:[.!?]|\.\.\.|</s>'
  question: 're:\?'
  full_stop: 're:[.!?]'
  pause: $stop , ; )
  start: <s> ; ¿ ¡ «
  clause: $start pero porque cuando aunque si que y
  article: el la los las
  indefinite: un una unos unas
  possessive: mi mis tu tus su sus nuestro nuestra nuestros nuestras
  demonstrative: este esta estos estas ese esa esos esas
  determiner: $article $indefinite $possessive $demonstrative
  clitic: me te se nos le les lo
  preposition: de para por sin con en a desde hasta sobre
  verb: can:VERB/AUX
  finite: only:VERB/AUX&can:,VerbForm=Fin
  mostly_finite: is:VERB/AUX,VerbForm=Fin
  noun: only:NOUN is:NOUN&!$verb&!kin:ando&!kin:iendo&!can:ADV/ADP/DET/PRON
  like_infinitive: 're:.*[aeií]r(?:me|te|se|nos|os)?(?:l[aeo]s?)?'
  bare_infinitive: 're:.*[aeií]r'
  infinitive: $like_infinitive&is:VERB/AUX,VerbForm=Inf&$verb
  plain_infinitive: $bare_infinitive&can:VERB/AUX,VerbForm=Inf
  like_gerund: 're:.*(?:ando|iendo|yendo)'
  gerund: $like_gerund&can:VERB/AUX&!mando&!bando&!comando&!cuando&!blando&!atiendo&!entiendo
  like_participle: 're:.*(?:ado|ido|ído)|hecho|dicho|visto|puesto|escrito|vuelto|abierto|roto|muerto'
  participle: $like_participle&can:VERB/AUX,VerbForm=Part
  superlative: 're:.*ísim[oa]s?'
  adjective: is:ADJ
  singular: is:NOUN,Number=Sing
  plural: is:NOUN,Number=Plur
  ends_in_a: 're:.*a(?:s|n|mos)?(?<!aba)(?<!abas)(?<!aban)'
  ends_in_e: 're:.*e[sn]?'
  other_tense: 're:.*(?:[aeií]r(?:ía|a|e)|ía|[ae]se|ad[ao]|id[ao]|ste|aron)(?:s|n|mos)?'
  regular_present: $ends_in_a&kin:ando&!kin:iendo $ends_in_e&kin:iendo&!kin:ando
  two_verbs: 're:(?:s[ie]{1,2}nt|cre|sum|ven[dg]|viv|par|pod|sal[ge]|vist|mid|fund|mor|ase|cas|se|salg|ray|pi[dt])[ae](?:s|n|mos)?'
  indicative: $regular_present&!$other_tense&!$not_verb&!$two_verbs $irregular_present
  not_verb: $determiner $preposition $clitic nada cada esta este una entre bien tarde nunca ahora todas otra otras
  subject: yo tú él ella usted nosotros ellos ellas ustedes todos todo eso esto
  first_singular: 're:.*o|soy|estoy|voy|doy'
  first_plural: 're:.*mos'
  imperatives: 're:.*[áéí].*(?:los|las|les|nos)'
  imperative: 're:.*[áéí].*(?:me|nos|lo|la)'
  future: 're:.*r(?:é|ás|á|emos|án)'
  # Where the ending does not show a noun's gender, usage often differs.
  masculine_ending: 're:.*(?:o|aje)'
  feminine_ending: 're:.*(?:as?|ión|iones|[dt]ad(?:es)?|tud(?:es)?|umbres?)'
  masculine: is:NOUN,Number=Sing,Gender=Masc
  feminine: is:NOUN,Number=Sing,Gender=Fem&$feminine_ending&!$stressed_a&!$either_gender
  masculines: is:NOUN,Number=Plur,Gender=Masc
  feminines: is:NOUN,Number=Plur,Gender=Fem&$feminine_ending
  stressed_a: 're:h?á.*|h?a[^aeiouáéíóú]+u?[aei]{1,2}|aula|aura'
  either_gender: 're:(?:.*(?:ista|eta|ota|euta|ida|ante|ente)|cura|policía|guardia|guía|capital|radio|orden|frente|corte|final|coma|cometa|editorial|parte|mañana|cólera|papa|mar|margen|modelo|colega|defensa|cabeza|cámara|vigía|espía|atleta|mano|rata|caza|vista|bestia|trompeta|batería|portavoz)(?:e?s)?'
  one_in_s: 're:botones|.*(?:sis|tis|us)|(?:para|porta|saca|lava|rompe|cumple|abre|guarda|salva|corta|quita|limpia|pasa|lanza).{4,}s'
  masculine_plural: is:ADJ/VERB,Number=Plur,Gender=Masc&!can:NOUN
  feminine_plural: is:ADJ/VERB,Number=Plur,Gender=Fem&!can:NOUN
  only_singular: 're:.*[^s]'
  greek: problema tema sistema idioma programa clima mapa día planeta poema esquema dilema síntoma diploma drama
  greeks: problemas temas sistemas idiomas programas climas mapas días planetas poemas esquemas síntomas
  number: dos tres cuatro cinco seis siete ocho nueve diez once doce quince veinte treinta cuarenta cincuenta cien
  several: $number is:NUM&!un&!una&!uno muchos muchas varios varias pocos pocas algunos algunas demasiados demasiadas tantos
    tantas bastantes numerosos numerosas unos unas miles cientos
  period: años meses semanas días horas minutos siglos
  times: $period veces noches mañanas tardes lunes martes miércoles jueves viernes sábados domingos fines
  ser: soy eres es somos son era eras éramos eran fue fueron ser sido será
  estar: estoy estás está estamos están estaba estabas estábamos estaban estuvo estuve estuvieron estar estará
  haber: he has ha hemos habéis han había habías habíamos habían habrá habría haya hayan hubiera hubieran haber
  ir: voy vas va vamos vais van iba ibas íbamos iban
  tener: tengo tienes tiene tenemos tienen tenía tenías teníamos tenían tuve tuvo tuvimos tuvieron tendrá tendré
    tendremos tener
  modal: puedo puedes puede podemos pueden podía podían pude pudo podría podrías podrá quiero quieres quiere queremos
    quieren quería querían quisiera necesito necesitas necesita necesitamos necesitan suelo suele suelen solía
    prefiero prefiere preferimos intento intenté intentó intentamos decidí decidió decidimos decidieron
  begins: empiezo empieza empiezan empezamos empecé empezó empezaron empezar empezado comienza comienzan comencé
    comenzó comenzaron comenzamos comenzar aprendo aprende aprenden aprendí aprendió aprendimos aprender aprendiendo
    atrevo atreve atrevió vuelvas volvió volví volver vuelve vuelvo
  thinks: pienso piensa piensan pensamos pensé pensó pensaba creo cree creen creemos creía creí opino opina opinamos
    considero considera consideramos consideran dijo dije dice dicen dijeron decía afirmó afirma aseguró comentó
    explicó supongo supone espero esperamos temo parece resulta recuerdo imagino sé sabe sabemos sabía
  likes: gusta gustan gustó gustaba gustaría encanta encantan encantó encantaba encantaría interesa interesan duele
    duelen
  kin: madre padre padres hermano hermana hermanos hermanas abuelo abuela abuelos amigo amiga amigos amigas tío tía tíos
    primo prima primos novio novia hijo hija hijos esposa esposo mamá papá profesor profesora jefe vecino vecina
  meets: visito visitamos visité visitar visitaré visitaba llamé llamar llamaré ayudo ayudé ayudar ayudamos invité invitar
    invitamos saludé saludar abracé espero esperé conozco conocí conocer conocimos vi ver veo vimos amo extraño acompañé
    quiero
  state: contento contenta contentos contentas enfermo enferma enfermos cansado cansada cansados cansadas ocupado
    ocupada ocupados enojado enojada enfadado enfadada preocupado preocupada emocionado emocionada embarazada muerto
    muerta lleno llena vacío vacía sentado sentada dormido dormida
  quality: importante necesario posible imposible fácil difícil inteligente obvio verdad evidente
  weekday: lunes martes miércoles jueves viernes sábado domingo
  sensation: hambre sed miedo sueño prisa suerte razón calor
  wishing: quiero quiere queremos quieren espero esperamos necesito necesitamos pido recomiendo sugiero prefiero dudo
    deseo
  valuing: importante necesario posible imposible mejor probable imprescindible fundamental
  irregular_present: es son soy eres somos está están estás estoy estamos tiene tienen tienes tengo tenemos va van vas voy
    vamos hace hacen haces hago hacemos puede pueden puedes puedo podemos viene vienen vienes hay ha han has sabe sabes
    saben dice dices dicen quieres quiere llegas hablas vives comes estudias entiendes ayudas
  regularised: andé andaste andó andaron cabió cabieron rompido escribido ponido volvido abrido morido
    hacido resolvido cubrido descubrido devolvido haiga haigan conducí conducieron traducí traducieron
    producí produció producieron introducí introducieron reducieron satisfació tenió teniste
    tenieron ponió ponieron podió podieron sabió hació decieron dijieron trajieron traí venió venieron querió
    estó sabo teneré poneré saliré veniré haceré deciré poderé
  conditional: sería serían tendría tendrías tendríamos tendrían estaría estarías estarían podría podrías podríamos
    podrían habría habrías habríamos habrían sabría haría harías vendría vendrías querría

tables:
  shortened: {primero: primer, tercero: tercer, bueno: buen, malo: mal, alguno: algún, ninguno: ningún, uno: un,
              cualquiera: cualquier, grande: gran, ciento: cien, veintiuno: veintiún}
  feminine: {primer: primera, tercer: tercera, buen: buena, algún: alguna, ningún: ninguna, un: una, el: la, este: esta,
             ese: esa, mucho: mucha, otro: otra, nuestro: nuestra, todo: toda, los: las, unos: unas, estos: estas,
             esos: esas, muchos: muchas, otros: otras, nuestros: nuestras, todos: todas, algunos: algunas,
             varios: varias, pocos: pocas, poco: poca, veintiún: veintiuna, doscientos: doscientas,
             trescientos: trescientas, quinientos: quinientas}
  masculine: {la: el, una: un, esta: este, esa: ese, mucha: mucho, otra: otro, nuestra: nuestro, las: los, unas: unos,
              estas: estos, esas: esos, muchas: muchos, otras: otros, nuestras: nuestros, todas: todos, algunas: algunos,
              varias: varios, pocas: pocos, ninguna: ningún, alguna: algún, media: medio, demasiada: demasiado,
              demasiadas: demasiado, demasiados: demasiado, bastantes: bastante, medias: medio, medios: medio}
  uncontracted: {del: de, al: a}
  impersonal: {habían: había, hubieron: hubo, habrán: habrá, habrían: habría, hayan: haya, hubieran: hubiera, han: ha,
               pueden: puede, deben: debe, suelen: suele, van: va, hacen: hace, hacían: hacía, hicieron: hizo,
               podrían: podría, deberían: debería}
  after_preposition: {yo: mí, tú: ti, mío: mí, mía: mí, tuyo: ti, tuya: ti, nuestro: nosotros, nuestra: nosotros,
                      suyo: él, suya: ella, vuestro: vosotros, mi: mí, tí: ti}
  with: {mí: conmigo, mi: conmigo, yo: conmigo, ti: contigo, tú: contigo}
  as_subject: {mí: yo, ti: tú}
  to_estar: {soy: estoy, eres: estás, es: está, somos: estamos, son: están, era: estaba, eras: estabas,
             éramos: estábamos, eran: estaban, fue: estuvo, fueron: estuvieron, ser: estar, sido: estado, será: estará}
  to_ser: {estoy: soy, estás: eres, está: es, estamos: somos, están: son, estaba: era, estabas: eras,
           estábamos: éramos, estaban: eran, estuvo: fue, estuve: fui, estuvieron: fueron, estar: ser, estará: será}
  to_tener: {soy: tengo, eres: tienes, es: tiene, somos: tenemos, son: tienen, era: tenía, estoy: tengo, estás: tienes,
             está: tiene, estamos: tenemos, están: tienen, estaba: tenía}
  to_subjunctive:
    {es: sea, son: sean, soy: sea, eres: seas, somos: seamos, está: esté, están: estén, estás: estés, estoy: esté,
     estamos: estemos, tiene: tenga, tienen: tengan, tienes: tengas, tengo: tenga, tenemos: tengamos, va: vaya,
     van: vayan, vas: vayas, voy: vaya, vamos: vayamos, hace: haga, hacen: hagan, haces: hagas, hago: haga,
     hacemos: hagamos, puede: pueda, pueden: puedan, puedes: puedas, puedo: pueda, podemos: podamos, viene: venga,
     vienen: vengan, vienes: vengas, hay: haya, ha: haya, han: hayan, has: hayas, sabe: sepa, sabes: sepas,
     saben: sepan, dice: diga, dices: digas, dicen: digan, quieres: quieras, quiere: quiera, llegas: llegues,
     hablas: hables, vives: vivas, comes: comas, estudias: estudies, entiendes: entiendas, ayudas: ayudes}
  to_past_subjunctive:
    {sería: fuera, serían: fueran, tendría: tuviera, tendrías: tuvieras, tendríamos: tuviéramos, tendrían: tuvieran,
     estaría: estuviera, estarías: estuvieras, estarían: estuvieran, podría: pudiera, podrías: pudieras,
     podríamos: pudiéramos, podrían: pudieran, habría: hubiera, habrías: hubieras, habríamos: hubiéramos,
     habrían: hubieran, sabría: supiera, haría: hiciera, harías: hicieras, vendría: viniera, vendrías: vinieras,
     querría: quisiera}
  liked_one: {gustan: gusta, encantan: encanta, interesan: interesa, duelen: duele, gustaban: gustaba}
  liked_many: {gusta: gustan, encanta: encantan, interesa: interesan, duele: duelen, gustaba: gustaban, gustó: gustaron}
  third_singular: {son: es, están: está, eran: era, estaban: estaba, tienen: tiene, van: va, fueron: fue, han: ha,
                   piensan: piensa, dicen: dice, quieren: quiere, hacen: hace, pueden: puede, saben: sabe, creen: cree}
  third_plural: {es: son, está: están, era: eran, estaba: estaban, fue: fueron}
  irregular:
    {andé: anduve, andaste: anduviste, andó: anduvo, andaron: anduvieron, cabió: cupo, cabieron: cupieron, rompido: roto,
     escribido: escrito, ponido: puesto, volvido: vuelto, abrido: abierto, morido: muerto, hacido: hecho,
     resolvido: resuelto, cubrido: cubierto, descubrido: descubierto, devolvido: devuelto, haiga: haya, haigan: hayan,
     conducí: conduje, conducieron: condujeron, traducí: traduje, traducieron: tradujeron, producí: produje,
     produció: produjo, producieron: produjeron, introducí: introduje, introducieron: introdujeron,
     reducieron: redujeron, satisfació: satisfizo, tenió: tuvo|tenido, teniste: tuviste, tenieron: tuvieron,
     ponió: puso, ponieron: pusieron, podió: pudo, podieron: pudieron, sabió: supo|sabio, hació: hizo|nació|hacia,
     decieron: dijeron, dijieron: dijeron, trajieron: trajeron, traí: traje, venió: vino, venieron: vinieron,
     querió: quiso, estó: estuvo|esto, sabo: sé, teneré: tendré, poneré: pondré, saliré: saldré, veniré: vendré,
     haceré: haré, deciré: diré, poderé: podré}
  asked: {donde: dónde, quien: quién, cual: cuál, cuanto: cuánto, cuantos: cuántos,
          cuantas: cuántas}
  as_adverb: {correcto: correctamente, perfecto: perfectamente, bueno: bien, malo: mal}

endings:  # for the words that the table of the same name lacks; the result must be a form of the word
  to_subjunctive:
    {a: e, as: es, an: en, amos: emos, ca: que, cas: ques, can: quen, ga: gue, gas: gues, gan: guen, za: ce, zas: ces,
     zan: cen, e: a, es: as, en: an, ce: zca, ces: zcas, cen: zcan, ge: ja, ges: jas, gen: jan, le: lga, les: lgas,
     len: lgan, ne: nga, nes: ngas, nen: ngan}
  future_to_subjunctive: {arás: es, aré: e, ará: e, aremos: emos, arán: en, garás: gues, garé: gue, gará: gue,
                          erás: as, irás: as, eré: a, iré: a}
  plural_verb: {a: an, e: en, ó: aron, ió: ieron}
  future_to_past: {aré: é, ará: ó, arán: aron, aremos: amos, eré: í, iré: í, erá: ió, irá: ió, eremos: imos,
                   iremos: imos}
  other_gender: {o: a, os: as, a: o, as: os}

derivations:  # endings that make another part of speech; the result must be a common word
  adjective_to_noun: {nte: ncia, o: idad|ura|eza, ble: bilidad, l: lidad}
  noun_to_adjective: {ncia: nte, idad: "o|", bilidad: ble, eza: o}
  verb_to_noun: {ar: ación|amiento|ada, ir: ición|imiento|ión, dir: sión, er: imiento}

kinds:
  - message: Another part of speech is due here. Write “{}”.
    patterns: |
      la|su|tu|una|mucha [ $adjective|paciente ] $stop|entre|del|durante => {1:adjective_to_noun} @4
      muy|tan [ $noun&$singular ] $pause => {1:noun_to_adjective} @3
      una|la [ $plain_infinitive&$infinitive ] => {1:verb_to_noun} @4
  - message: A word is missing. Write “{}”.
    patterns: |
      $start a @title|él|ella|usted no? [ $likes ] => le {1} @0
      $start [ gracias ] tu|su|la $singular => gracias por @0
  - message: This verb is irregular. Its form here is “{}”.
    patterns: |
      [ $regularised ] => {1:irregular} @-4
  - message: Before this noun, the word has the form “{}”.
    patterns: |
      el|un|mi|su|tu|del|al|este [ primero|tercero|bueno|malo ] $masculine => {1:shortened} @0.5
      [ alguno|ninguno|veintiuno ] $masculine&$noun => {1:shortened} @0.5
      $preposition|$finite [ uno ] $masculine&only:NOUN => un @1.5
      [ cualquiera ] $singular&$noun|otro|otra => cualquier @0.5
      un|una [ grande ] $singular => gran @0
      !por [ ciento ] $plural|pesos|euros|dólares => cien @0
      [ primer|tercer|buen|algún|ningún ] $feminine&$noun => {1:feminine} @0.5
      [ veintiún|doscientos|trescientos|quinientos ] $feminines => {1:feminine} @0
  - message: "Agreement: the noun is feminine, so use “{}”."
    patterns: |
      [ del|al ] $feminine&$noun&@lower => {1:uncontracted} la @2
      [ del|al ] $feminines&$noun&@lower => {1:uncontracted} las @2
      [ el|un|este|ese|mucho|otro|nuestro|poco ] $feminine&$noun&@lower => {1:feminine} @2.5
      [ los|unos|estos|esos|muchos|otros|nuestros|algunos|varios|pocos ] $feminines&$noun&@lower&!$either_gender => {1:feminine} @2.5
      !a [ todos ] las $plural => todas @2
      de|en|por|durante|$start [ todo ] la $singular => toda @2.5
      [ cuántos ] $feminines => cuántas @0
      $start las $feminines no? están|son|fueron|estaban|eran muy? [ $masculine_plural ] => {1:other_gender} @-1
      $start la $feminine ha sido [ $participle ] $pause|$preposition => {1:other_gender} @-2
  - message: "Agreement: the noun is masculine, so use “{}”."
    patterns: |
      [ del|al ] $masculines&$noun&@lower&!$one_in_s&!$imperatives => {1:uncontracted} los @2
      [ de la ] $greek => del @1
      [ a la ] $greek => al @1
      [ la|una|esta|esa|otra|nuestra|ninguna|alguna ] $greek => {1:masculine} @1
      [ las|unas|estas|esas|muchas|otras|nuestras|algunas|varias|pocas ] $greeks => {1:masculine} @1
      [ una|esta|esa|mucha|otra|nuestra|ninguna|alguna ] $masculine&$noun&@lower&$masculine_ending&!$either_gender => {1:masculine} @3
      [ todas ] los $plural => todos @2
      [ cuántas ] $masculines => cuántos @0
      $start los $masculines no? están|son|fueron|estaban|eran muy? [ $feminine_plural ] $pause|$preposition => {1:other_gender} @-1
  - message: An adverb has one form only. Write “{}”.
    patterns: |
      $estar|$ser [ media|medias|medios|demasiada|demasiadas|demasiados|bastantes ] $adjective&!can:NOUN|$state => {1:masculine} @0
  - message: This verb has no subject, and so stays singular. Write “{}”.
    patterns: |
      !se&!$clitic&!las&!los [ habían|hubieron|habrán|habrían|hayan|hubieran ] $several|$plural&$noun|más|menos => {1:impersonal} @0
      [ han|habían|hayan ] habido => {1:impersonal}
      [ pueden|deben|suelen|podrían|deberían ] haber $several|$plural&$noun|más => {1:impersonal} @-1.5
      [ van ] a haber $several|$plural&$noun|más => va @-1.5
      $clause|desde|ya [ hacen|hacían ] ya? $several $period $pause|que|y => {1:impersonal} @-1.5
  - message: No “de” stands before this “que”. Write “{}”.
    patterns: |
      !se&!me&!te&!nos&!un&!el&!al&!del $thinks&!recuerdo [ de que ] => que @0
      me|te|nos|le|les dijo|dijeron|dice|dije|parece|comentó|explicó|aseguró|pidió [ de que ] => que @0
      es|era|sería posible|necesario|importante|probable|fácil|evidente|cierto|verdad [ de que ] => que @0
  - message: A preposition is missing before “que”. Write “{}”.
    patterns: |
      doy|di|dio|da|das|dimos|dieron|dan|dado|darse|darme|darte cuenta [ que ] => de que @-1.5
      a pesar|fin|condición [ que ] => de que @-1.5
      en caso [ que ] => de que @-1.5
      $estar muy|completamente|totalmente? seguro|segura|seguros|convencido|convencida|convencidos [ que ] => de que @-1.5
      $ser conscientes|consciente [ que ] => de que @-1.5
      me|se|nos|te alegro|alegramos|acuerdo|acordé|acuerdas|enteré|enteró|enteramos|olvidé [ que ] => de que @-1.5
      no cabe|hay duda [ que ] => de que @-1.5
      insisto|insiste|insistió|insistieron|insistimos|confío|confiamos|confía [ que ] => en que @-1.5
  - message: After a preposition, the pronoun is “{}”.
    patterns: |
      detrás|delante|encima|debajo|cerca|enfrente|lejos [ mío|mía|tuyo|tuya|nuestro|suyo|suya|vuestro ] $pause|$preposition|y|hay|$mostly_finite => de {1:after_preposition} @-2
      [ con mí|ti|yo|tú ] !mismo&!misma => {2:with} @0
      [ con mi ] $stop => conmigo
      para|sin|a|de|por|en|hacia|sobre [ yo|tú ] $stop|me|te|es|no => {1:after_preposition} @1
      para|sin|a|de|por|en|hacia [ mi ] $pause|me|no|es => mí @0
      entre tú|él|ella|usted y [ mí|ti ] => {1:as_subject}
      según [ mí|ti ] => {1:as_subject}
  - message: The pronoun here is “{}”.
    patterns: |
      [ le|les ] lo|la|los|las $mostly_finite|$haber => se @0
      [ me|te se ] $mostly_finite&!sé|$haber|olvidó|cayó => se {1} @0
      !se [ la|las ] dije|dijo|dijeron|digo|pregunté|preguntó|regalé|regaló|gusta|gustan|duele|di|dio que|a|un|una|si|el|la|los|las|mucho => le | les @1
      [ lo|los ] gusta|gustan|encanta|encantan|duele|duelen => le | les @0
      a ellos|ellas|ustedes no? [ le ] $verb => les @0
      a los|las|mis|sus|tus $plural no? [ le ] $likes => les @-1.5
      a él|ella|usted no? [ les ] $likes => le @0
      [ le ] $finite $determiner? $noun? a los|las|mis|sus|tus|nuestros $kin|niños|alumnos|estudiantes|clientes $pause|que => les @-1.5
      a mí no? [ se|le|te ] $likes => me @0
      $start nosotros|nosotras no? [ se ] $verb&$first_plural => nos @0
      [ he|has|ha|hemos|han lo|la|le|me|se|te ] $participle => {2} {1} @0
      $start [ yo ] no? me $likes => a mí @-1
      $start [ él|ella|usted ] no? le $likes mucho? $determiner|$infinitive => a {1} @-1
      $start [ ellos|ellas|nosotros|nosotras ] no? les|nos $likes => a {1} @-1
      $start [ mi|su|tu $kin ] no? le $likes => a {1} {2} @-1
      $start [ mis|sus|tus $kin ] no? les $likes => a {1} {2} @-1
      a mí|ti|él|ella [ $likes ] => me {1} | te {1} | le {1} @1
      $start [ mí|mi ] $likes => me @0
      $start [ yo ] $likes => me @0
      $start yo no? [ se ] $first_singular&$verb => me @0
      no hay|había|veo|vino [ alguien ] $pause|en => nadie @0
      $preposition [ suyos|suyas ] $plural&$noun => sus @1
  - message: "Agreement: the subject calls for “{}”."
    patterns: |
      me|te|le|nos|les [ gusta|encanta|interesa|duele|gustaba|gustó ] mucho? los|las|mis|tus|sus|estos|estas => {1:liked_many} @-1
      me|te|le|nos|les [ gustan|encantan|interesan|gustaban ] mucho? $infinitive => {1:liked_one} @-1
      me|te|le|nos|les [ gustan|encantan|interesan|duelen|gustaban ] mucho? el|la|mi|este|esta $singular $stop => {1:liked_one} @-1
      $clause la gente|familia|policía|clase no? [ son|están|eran|estaban|tienen|van|han|piensan|dicen|quieren|hacen|pueden|saben|creen ] => {1:third_singular} @-1
      $clause todo el mundo no? [ son|están|eran|estaban|tienen|van|han|piensan|dicen|quieren|hacen|pueden|saben|creen ] => {1:third_singular} @-1
      $start cada persona|estudiante|alumno|niño|uno|una|país no? [ son|están|tienen|van|han|pueden ] => {1:third_singular} @-1
      $start se [ $mostly_finite&is:,Number=Sing ] todas|todos|muchas|muchos|varias|varios los|las? $plural&!$times => {1:plural_verb} @-1
      $start los|las $plural&!$times de|del $article|$possessive? $singular|$adjective no? [ $mostly_finite&is:,Number=Sing,Person=3 ] => {1:plural_verb} @-2
      $start $determiner $plural&!$one_in_s que|de|del|en @word* @word&!que&!no no? [ es|está|era|estaba|fue ] muy|tan|bastante? is:ADJ,Number=Plur $pause => {1:third_plural} @-4
      $start $determiner $singular que|de|del|en @word&!y* @word&!que&!no no? [ son|están|eran|estaban ] muy|tan|bastante? is:ADJ,Number=Sing&$only_singular $pause => {1:third_singular} @-4
      $start|ya|que [ es|está|están ] las $number|is:NUM $pause|y|de|en|menos => son @0
      $start|ya|que [ son ] la una $pause|y|de|en|menos => es @0
      $start @title y @title no? [ $mostly_finite&is:,Number=Sing,Person=3 ] => {1:plural_verb} @-2
      $start|todavía|solo|aún|me|nos|te [ falta|queda|sobra ] $number $plural&$noun => {1:plural_verb} @-1
      ¿ cuánto [ cuesta|vale ] los|las|estos|estas|esos|esas $plural => {1:plural_verb} @-2
  - message: The word of degree here is “{}”.
    patterns: |
      $ser|$estar [ mucho|mucha|muchos|muchas ] $adjective&!mejor&!peor&!mayor&!menor&!mejores&!mayores&!menores|$state|bien|mal|lejos|cerca|tarde $pause|y|para|de|en|con|hoy|porque => muy @1
      [ muy ] mejor|peor|más|menos|antes|después => mucho @0
      $tener|hace|hacía|hizo|hay [ muy ] $sensation|frío|dinero|tiempo|trabajo|gente|viento|sol $pause|y|en|hoy|para => mucho | mucha @0
      $likes [ muy ] $stop|$article|$infinitive => mucho @0
      [ muy mucho ] $stop => mucho @0
      !cuanto&!cuantos&!mientras&!entre [ más|menos mejor|peor|mejores|peores ] => {2} @0
      $ser [ más mayor|menor ] que => {2} @0
      $ser|$estar [ tanto|tanta ] $adjective&!mejor&!mayor&!peor&!menor|$state como|que !$adjective => tan @0.5
      $tener|hay|hace [ tan ] $noun como|que => tanto | tanta | tantos | tantas @1
      $ser más|menos $adjective [ como ] $article|$possessive|yo|tú|él|ella => que @1
      $ser tan $adjective [ que ] yo|tú|él|ella|nosotros $stop => como @0
      $ser tan $adjective [ que ] $possessive|$article $singular|$plural $stop => como @-1
      más|menos $adjective [ que ] lo que pensaba|esperaba|parece|creía|imaginaba => de @0
      [ muy $superlative ] => {2} @-2
      $ser más|menos $adjective [ de ] yo|tú|él|ella $stop => que @0
      !no&!nada&!nunca&!sin&!$clitic $tener|hay|había|cuesta|costó|lleva|llevo más|menos [ que ] $number|is:NUM&!un&!una&!uno $plural => de @0
  - message: A word is missing before the infinitive. Write “{}”.
    patterns: |
      !se&!me&!te&!le&!nos&!les $ir [ $infinitive ] => a {1} @0
      $start $subject|@title? no? $tener|hay|había|habrá [ $infinitive&!poder&!deber&!placer&!ser ] => que {1} @0.5
      $begins [ $infinitive ] => a {1} @0.5
      me|te|le|nos|les ayuda|ayudó|ayudan|enseñó|enseña|invitó|obliga|obligó [ $infinitive ] => a {1} @0.5
      trato|trata|tratan|traté|trató|tratamos|tratar|tratando|acabo|acaba|acabamos|acaban|acabas [ $infinitive ] => de {1} @0.5
      ganas|capaz|capaces [ $infinitive ] => de {1} @1.5
      <s> antes|después [ $infinitive ] => de {1} @1.5
      $mostly_finite&!$modal&!$estar&!$ser|$noun antes|después [ $plain_infinitive&$infinitive ] $stop => de {1} @1.5
      [ va|van|iba haber ] => {1} a haber @0
  - message: The word before this infinitive is wrong. Write “{}”.
    patterns: |
      $start yo|tú|él|ella|nosotros? no? $tener|hay [ de|a ] $infinitive&!ver => que @2
      !se&!me&!te&!nos $modal&!intento&!suelo&!necesita [ a|de $infinitive ] => {2} @1
      $likes [ a|de $infinitive ] => {2} @1
      debo|debes|debe|debemos|deben|debería [ a|que $infinitive ] => {2} @1
      es|era|fue muy? $quality|bueno|mejor&!fácil&!difícil [ a $infinitive ] => {2} @1
      $start es|era muy? importante|necesario|mejor|bueno [ de $infinitive ] => {2} @0
      $begins [ de|en ] $infinitive => a @1.5
      trato|trata|traté|trató|tratamos|tratar|acabo|acabamos|dejé|dejó|dejar [ a ] $infinitive => de @1.5
  - message: The verb form here is “{}”.
    patterns: |
      $estar&!estar [ $plain_infinitive&$infinitive&!ser ] => {1:gerund} @1.5
      sigo|sigue|siguen|seguimos|siguió|continúa [ $plain_infinitive&$infinitive&!ser ] => {1:gerund} @1.5
      sin|para|al|de|por [ $gerund&@lower ] => {1:plain_infinitive} @2
      $likes|puedo|puede|podemos|necesito [ $gerund ] => {1:plain_infinitive} @1.5
      $ir|$begins a [ $gerund|$finite ] => {1:plain_infinitive} @1.5
      puedo|puedes|podemos|quiero|queremos|debo|debemos|necesito [ $finite&!es&!son&!fue&!era ] => {1:plain_infinitive} @1.5
      $start [ vamos|voy|va a haber ] qué|si|cómo => {1} a ver @0
      !$ir he|has|ha|hemos|han [ $plain_infinitive&$infinitive ] => {1:participle} @2
      he|has|ha|hemos|han [ is:VERB,VerbForm=Part,Gender=Fem|is:VERB,VerbForm=Part,Number=Plur ] => {1:participle} @1
  - message: After a wish, a doubt or a purpose, use the subjunctive “{}”.
    patterns: |
      $wishing|ojalá|para|sin que $subject? no? $clitic? [ $indicative ] => {1:to_subjunctive} @-1
      $wishing|ojalá que $determiner $singular|$plural no? $clitic? [ $indicative&$mostly_finite ] => {1:to_subjunctive} @-1
      ojalá no? $clitic? [ $indicative ] => {1:to_subjunctive} @-1.5
      $start es muy? $valuing que $subject? no? $clitic? [ $indicative ] => {1:to_subjunctive} @-1.5
      me alegra|alegro|gusta|molesta|sorprende de? que $subject? no? $clitic? [ $indicative ] => {1:to_subjunctive} @-1
      no creo|pienso|creemos que $subject|@title? $clitic? [ $indicative ] => {1:to_subjunctive} @-1
      no creo|pienso|creemos que $determiner $singular|$plural $clitic? [ $indicative&$mostly_finite ] => {1:to_subjunctive} @-1
      antes de que $subject? $clitic? [ $indicative ] => {1:to_subjunctive} @-1.5
      <s>|$imperative cuando $clitic? [ $future&$verb ] => {1:future_to_subjunctive} @-1
      <s> si yo|tú|él|ella|nosotros|ellos? no? $clitic? [ $conditional ] => {1:to_past_subjunctive} @-1
      $start es muy? $valuing que $determiner $singular|$plural $clitic? [ $indicative&$mostly_finite ] => {1:to_subjunctive} @-1
  - message: “Estar” tells where something is or what state it is in. Write “{}”.
    patterns: |
      [ soy|eres|somos|son|éramos ] $gerund => {1:to_estar} @1
      $start $determiner? $noun|él|ella|@title [ es|era ] $gerund => {1:to_estar} @1
      [ soy|eres|somos|son|es ] de acuerdo $pause|con|contigo|en => {1:to_estar} @0.5
      [ soy|eres|es|somos|era ] muy|tan|bastante? $state $stop|porque|hoy|con|de|y => {1:to_estar} @1
      [ soy|eres|somos ] muy? bien|mal|aquí|allí|cerca|lejos $pause|de|hoy|para|desde|en|gracias => {1:to_estar} @0
      [ es|son ] muy? cerca|lejos|detrás|delante|encima|debajo|enfrente de|del $determiner&!las|@title|aquí => {1:to_estar} @1
      <s> @title&is:PROPN [ es ] en el? @title|norte|sur|centro => está @-2
      dónde [ es|son ] $article|$possessive $singular&!fiesta&!reunión&!boda&!clase&!concierto&!examen&!partido&!cena|$plural => {1:to_estar} @0.5
      [ soy|eres|somos ] en casa|@title|$article $singular? $stop|con|hoy => {1:to_estar} @0
      <s> $possessive $kin [ es|son ] en $article|$possessive? $singular|@title $full_stop => {1:to_estar} @-1
  - message: “Ser” tells what something is or is like. Write “{}”.
    patterns: |
      [ está|estaba|están ] muy? $quality $pause|que|$infinitive => {1:to_ser} @1
      [ estoy|estás|está ] estudiante|profesor|profesora|médico|médica|ingeniero|abogado|abogada|enfermera => {1:to_ser} @0
      $start [ estoy|estás ] de @title => {1:to_ser} @0
      [ estoy|estás ] un|una $noun&$singular&!poco&!rato&!día&!año&!mes&!hora&!semana&!momento&!tiempo&!minuto&!paso&!tanto&!poquito $stop|$adjective => {1:to_ser} @1
  - message: Age and bodily feelings take “tener”. Write “{}”.
    patterns: |
      [ soy|eres|es|somos|estoy ] $number|is:NUM años $pause|y => {1:to_tener} @0
      [ soy|eres|estoy|estás|estamos|está|están ] mucha|mucho? $sensation&!razón&!suerte $pause|y|porque => {1:to_tener} @0
  - message: A person as the object takes “a”. Write “{}”.
    patterns: |
      $meets [ mi|mis|tu|tus|su|sus|nuestros|nuestra ] $kin => a {1} @0.5
  - message: No article stands here. Write “{}”.
    patterns: |
      [ un|una|unos|unas otro|otra|otros|otras ] $noun => {2} @1
      [ $article|un|una mi|mis|su|sus|tu|tus ] $noun => {2} @2
      [ ambos|ambas los|las ] => {1} @0
      hay [ $article $noun ] en $determiner => un {2} | una {2} | {2} @2
      $verb [ un mil ] $plural => mil @0
  - message: An article is missing or wrong. Write “{}”.
    patterns: |
      [ todos ] días|años|meses|domingos|sábados|lunes|fines => todos los @0.5
      [ todas ] semanas|mañanas|noches|tardes => todas las @0.5
      [ en el ] próximo $weekday => el @-1
      $start [ el ] bueno|malo|mejor|peor|importante de $infinitive|todo|que => lo @0
      empieza|termina|abre|cierra|llega|sale|llego|levanto [ a ] $number $stop|y => a las @0
      [ en el ] $weekday $pause|por|pasado|voy|vamos => el @0.5
      [ en los ] lunes|martes|miércoles|jueves|viernes|sábados|domingos => los @1
      $likes mucho? [ $noun&@lower ] $stop => el {1} | la {1} | los {1} | las {1} @2
      $start [ gente|vida ] $mostly_finite => la {1} @0
  - message: A preposition is missing. Write “{}”.
    patterns: |
      $estar|$noun|vivo|vive|vivimos muy? [ cerca|lejos|delante|detrás|encima|debajo|enfrente|dentro ] la|las|los|$possessive $singular|$plural $pause => {1} de @2
      [ depende|dependen|dependerá ] la|las|los|$possessive|cómo $singular|$plural $stop => {1} de @0.5
      [ asistir|asistí|asistió|asistimos|asisto|asisten ] la|las|una? clase|clases|reunión|fiesta|escuela|universidad|conferencia|boda => {1} a @1
      [ ir|voy|vamos|fui|fuimos ] la|mi $singular $pause|con|para|todos|mañana|ayer => {1} a @2.5
      me|te|se|nos [ acuerdo|acuerdas|acuerda|enamoré|enamoró|quejo|queja|quejan ] la|las|los|$possessive|él|ella|ti => {1} de @1
  - message: The preposition here is “{}”.
    patterns: |
      depende|dependen|dependerá|depender|dependiendo [ en|a|con|sobre ] $determiner&!$demonstrative|ti|mí|él|ella|cómo => de @1.5
      sueño|sueña|soñé|soñó|soñar|soñaba|sueñan [ de|sobre|en ] $infinitive|ti => con @1
      soñé|soñó|soñar|soñaba [ de|sobre ] $determiner => con @0
      casó|casé|casarse|casarme|casado|casada|casaron [ a|de ] $determiner|él|ella|@title => con @1.5
      enamorado|enamorada|enamoró|enamoré|enamorarse [ con|a|en ] $determiner|él|ella|ti|@title => de @1
      consiste|consisten|consistía|consistió [ de|a ] $infinitive|que => en @0
      pienso|piensa|piensas|pensar|pensando|pensé mucho? [ a|de|sobre ] ti|él|ella|$infinitive $pause|todo|todos|$determiner => en @2
      confío|confía|confiar|confiamos [ a|de|con ] ti|él|ella|que|$possessive => en @1
      $estar muy? interesado|interesada|interesados [ a|de|con|sobre ] => en @1
      preocupo|preocupes|preocupado|preocupada [ sobre|para ] $determiner|mí|ti|él|ella => por @1
      gracias [ para ] $determiner|$infinitive|todo => por @1.5
      [ para ] ejemplo|favor|supuesto $pause => por @0
      llegué|llegó|llegamos|llegar|llegaron|voy|vamos|fui|fuimos|ir|viajé|viajar [ en ] casa|@title&is:PROPN $pause|ayer|mañana|a|el|en|para => a @1.5
      vivo|vive|vivimos|viven|estoy|estamos|trabajo|nací|nació [ a ] @title&is:PROPN|casa $pause|desde|con|y => en @1.5
      $ser muy? diferente|diferentes|distinto|distinta [ con ] $determiner => de @1
      estudio|estudiar|trabajo|trabajar|ahorro|necesito|sirve|sirven @word? [ por ] $infinitive => para @2
      dos|tres|una|cuatro veces|vez [ para ] semana|día|mes|año => por @0
      hablar|hablamos|hablé|llamar|llamó [ para|en|con ] teléfono => por @0
      voy|vamos|viajo|viajar|viajamos|fui|fuimos|ir [ por|con ] tren|coche|autobús|avión|bicicleta $stop => en @0.5
      voy|vamos|fui|fuimos|ir|vine|viene a|al @word? $singular [ en|por|con ] pie $stop => a @-1
      insistió|insiste|insisto|insistieron [ de|a|por ] $infinitive => en @0
      consta|constan [ en|con ] $several $plural => de @0
      burló|burlan|burlaron|burla|ríen|rieron|quejan|queja|quejó [ con|a|sobre ] $possessive|él|ella|mí|ti => de @1.5
      de acuerdo [ de ] $determiner => con @1
      huele|huelen|olía [ de|como ] $noun => a @1
      [ desde ] $number $period $pause => desde hace @0
      voy|vamos|fui|fuimos|iremos|iré [ en ] la playa|escuela|iglesia|tienda|biblioteca|fiesta|universidad => a @0
  - message: This is another word. Write “{}”.
    patterns: |
      $clitic|no|ya|él|ella|que [ a ] $participle&$finite|sido|habido|tenido|podido|venido|ido|dicho|llegado|hecho => ha @2
      $start|yo|no|lo|me|ya [ e ] $participle => he @1
      $ir|$begins [ ha ] $infinitive => a @0
      !poco&!tiempo&!años&!días [ ha ] $determiner&!el|veces|través|pesar|menudo|mí|ti => a @2
      $start [ haber ] si|qué|cuándo|cómo => a ver @0
      debe|debería|puede|podría|pudo|debió [ a ver ] $participle|más|mucha|mucho => haber @0
      $haber [ echo ] => hecho @0
      te|la|lo|os|les|los [ hecho ] de menos => echo @0
      que no? lo|le|me|te? [ halla|allá|aya ] $participle => haya @0.5
      $wishing|ojalá|creo que no? se [ halla|allá|aya ] $participle => haya @0.5
      $start|no|que [ ay|ahí ] que|muchos|muchas|nada|nadie => hay @2.5
      $start|por|de|está|están [ hay ] $stop|está|viene => ahí @1.5
      ¿ y? [ porque ] => por qué @2
      el|un|su [ porque ] de|$stop => porqué @0
      no sé|entiendo|sabe|sabemos [ porque ] $stop => por qué @0
      ¿ $preposition? [ donde|quien|cual|cuanto|cuantos|cuantas ] $mostly_finite|$clitic|$plural !,* $question => {1:asked} @2
      no @word @word? @word? ,? [ si no ] $determiner|$adjective|que|también $noun? $stop => sino @1
      $start [ sino ] $clitic? $mostly_finite => si no @1
      no $mostly_finite $determiner? $adjective|$noun ,? [ pero ] $determiner? $noun $stop => sino @-1
      ; [ sino ] , $clitic? $mostly_finite|$future => si no @-1
      $start|, [ contra|entre ] más|menos $mostly_finite|$plural => cuanto @3
      ¿ [ qué ] es tu|su nombre|número|dirección|color|nacionalidad => cuál @0
      funciona|funcionan|habla|hablo|canta|trabaja muy? [ correcto|bueno|malo ] $pause|desde|en|con => {1:as_adverb} @0
      $start yo|él|ella|nosotros? [ $haber ] $participle nada|nadie $adjective? $stop => no {1} @-2
      no solo|sólo @word @word* ,? [ pero ] también => sino @-1
      [ también no ] $clitic? $verb => tampoco @-1
      $start yo|él|ella? [ tampoco|nunca|nadie no ] $clitic? $mostly_finite => {1} @0
  - message: A pronoun or a verb takes an accent here. Write “{}”.
    patterns: |
      $clause [ tu ] no? $clitic? eres|estás|tienes|sabes|puedes|quieres|has|vas|dices|crees|haces => tú @0
      $clause [ el ] no? $clitic? es|está|tiene|sabe|puede|quiere|ha|fue|era|dijo|dice|estaba|tenía => él @1
      con|para|de|sin|a|por|que [ el ] $full_stop => él @0
      no|yo|lo|ya [ se ] que|qué|si|nada|cómo|dónde|por|cuándo|$stop => sé @0
  - message: A time in the past calls for the past tense “{}”.
    patterns: |
      $start ayer|anoche $subject? no? $clitic? [ $future&$verb ] => {1:future_to_past} @-2
      $start el|la año|mes|semana|verano pasado|pasada $subject? no? $clitic? [ $future&$verb ] => {1:future_to_past} @-2
