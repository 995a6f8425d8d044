# The grammar of Spanish, model-written. docs/grammar.md explains the notation.
tight_marks: ",.;:!?"

edits:
  - id: pronoun.subject
    when: delete old=yo|tú|él|ella|nosotros|nosotras|vosotros|vosotras|ellos|ellas|usted|ustedes
    reason: style
    message: "A matter of style: “{old}” is not wrong, but is usually left out."
    translation: "Cuestión de estilo: «{old}» no es un error, pero suele omitirse."
  - id: agreement.gender
    when: form changes=Gender Gender=Masc after=agua|águila|alma|área|arma|aula|ave|hambre|hacha|hada|ala|acta|arpa
    reason: stressed_a
    message: “{new}” may fit better, unless it describes the feminine noun before it.
    translation: Quizá convenga «{new}», salvo que se refiera al sustantivo femenino anterior.
  - id: agreement.gender
    when: form changes=Gender Pos=ADJ|VERB after=estoy|estás|estamos|siento
    reason: speakers_gender
    message: “{new}” may fit better. The gender is that of the person, which the sentence does not show.
    translation: Quizá convenga «{new}». El género es el de la persona, y la oración no lo indica.
  - id: estar.choice
    when: replace old=soy|eres|es|somos|son|era|eran|fue|fueron|ser|sido|sea
      new=estoy|estás|está|estamos|están|estaba|estaban|estuvo|estuvieron|estar|estado|esté
    message: “Estar” tells where something is or what state it is in. Write “{new}”.
    translation: «Estar» indica dónde o en qué estado se encuentra algo. Escribe «{new}».
  - id: ser.choice
    when: replace old=estoy|estás|está|estamos|están|estaba|estaban|estuvo|estuvieron|estar|estado|esté
      new=soy|eres|es|somos|son|era|eran|fue|fueron|ser|sido|sea
    message: “Ser” tells what something is or is like. Write “{new}”.
  - id: article.missing
    when: insert new=el|la|los|las|un|una Pos=DET
    message: The article “{new}” is missing.
    translation: Falta el artículo «{new}».
  - id: article.extra
    when: delete old=el|la|los|las|un|una Pos=DET
    message: The article “{old}” is not needed here.
    translation: Aquí sobra el artículo «{old}».

rules:
  irregular.form:
    message: This verb is irregular. Its form here is “{new}”.
    translation: Este verbo es irregular. Su forma aquí es «{new}».
    patterns: |
      [ $regularised ] => {1:irregular}
    corrects: |
      Se ha [rompido>roto] la taza.
    leaves: El perro ha lamido el plato.
  contraction:
    message: These two words become “{new}”.
    translation: Estas dos palabras se contraen en «{new}».
    patterns: |
      [ de el&@lower ] !que&!$mostly_finite&!$pause&!y&!no => del
      [ a el&@lower ] !le&!que&!$mostly_finite&!$pause&!y&!no&!también => al
    corrects: |
      Salimos [de el>del] teatro.
      Vamos [a el>al] mercado.
    leaves: Viajamos a El Salvador.
  article.stressed_a:
    message: A feminine noun that begins with a stressed a takes “{new}”.
    translation: Un sustantivo femenino que empieza por a tónica lleva «{new}».
    patterns: |
      [ la ] $takes_el&@lower => el
    corrects: |
      [La>El] águila vuela alto.
    leaves: La alta torre se ve desde aquí.
  agreement.stressed_a:
    message: The noun is feminine, and takes “el” only because it begins with a stressed a. Write “{new}”.
    translation: El sustantivo es femenino, y solo lleva «el» porque empieza por a tónica. Escribe «{new}».
    patterns: |
      [ este|ese|aquel|otro|mucho|poco|tanto|mismo|nuestro ] $takes_el&@lower => {1:feminine} @-1.5
    corrects: |
      [Ese>Esa] aula es muy fría.
    leaves: El agua está fría.
  adjective.short_form:
    message: Before this noun, the word has the form “{new}”.
    translation: Ante este sustantivo, la palabra tiene la forma «{new}».
    patterns: |
      el|un|mi|su|tu|del|al|este [ primero|tercero|bueno|malo ] $masculine => {1:shortened} @0.5
      [ cualquiera ] $singular&$noun|otro|otra => cualquier @0.5
      un|una [ grande ] $singular => gran @0
      !por [ ciento ] $plural|pesos|euros|dólares => cien @0
      [ veintiún|doscientos|trescientos|quinientos ] $feminines => {1:feminine} @0
    corrects: |
      Vive en el [tercero>tercer] piso.
      Ven [cualquiera>cualquier] día.
      Fue una [grande>gran] sorpresa.
      Vinieron [ciento>cien] personas.
      Vinieron [doscientos>doscientas] personas.
    leaves: Llegó el primero de todos.
  agreement.feminine:
    message: 'Agreement: the noun is feminine, so use “{new}”.'
    translation: 'Concordancia: el sustantivo es femenino, así que se usa «{new}».'
    patterns: |
      [ del|al ] $feminine&$noun&@lower => {1:uncontracted} la @2
      [ los|unos|estos|esos|muchos|otros|nuestros|algunos|varios|pocos ] $feminines&$noun&@lower&!$either_gender => {1:feminine} @2.5
      [ cuántos ] $feminines => cuántas @0
      $start las $feminines no? están|son|fueron|estaban|eran muy? [ $masculine_plural ] => {1:other_gender} @-1
      [ del|al ] $feminines&$noun&@lower => {1:uncontracted} las @2
      [ el|un|este|ese|mucho|otro|nuestro|poco ] $feminine&$noun&@lower => {1:feminine} @2.5
      $start la $feminine ha sido [ $participle ] $pause|$preposition => {1:other_gender}
    corrects: |
      Salimos [del>de la] reunión a las dos.
      Regué [los>las] plantas.
      ¿[Cuántos>Cuántas] sillas faltan?
      Las tiendas están [cerrados>cerradas].
      Hablamos [del>de las] elecciones.
      Tiene [un>una] hermana mayor.
      La reunión ha sido [cancelado>cancelada].
    leaves: Habló el policía del barrio.
  agreement.masculine:
    message: 'Agreement: the noun is masculine, so use “{new}”.'
    translation: 'Concordancia: el sustantivo es masculino, así que se usa «{new}».'
    patterns: |
      [ del|al ] $masculines&$noun&@lower&!$one_in_s&!$imperatives => {1:uncontracted} los @2
      [ de la ] $greek => del @1
      [ a la ] $greek => al @1
      [ las|unas|estas|esas|muchas|otras|nuestras|algunas|varias|pocas ] $greeks => {1:masculine} @1
      [ una|esta|esa|mucha|otra|nuestra|ninguna|alguna ] $masculine&$noun&@lower&$masculine_ending&!$either_gender => {1:masculine} @3
      [ todas ] los $plural => todos @2
    corrects: |
      Es la casa [del>de los] abuelos.
      Hablamos [de la>del] problema.
      Volvamos [a la>al] tema.
      Revisaron [las>los] sistemas.
      Compré [una>un] cuaderno.
      Nada [todas>todos] los días.
    leaves: Habló una testigo del robo.
  adverb.invariable:
    message: An adverb has one form only. Write “{new}”.
    translation: El adverbio tiene una sola forma. Escribe «{new}».
    patterns: |
      $estar|$ser [ media|medias|medios|demasiada|demasiadas|demasiados|bastantes ] $adjective&!can:NOUN|$state => {1:masculine} @0
    corrects: |
      La niña está [media>medio] dormida.
    leaves: Son demasiadas preguntas.
  verb.impersonal:
    message: This verb has no subject, and so stays singular. Write “{new}”.
    translation: Este verbo es impersonal y va en singular. Escribe «{new}».
    patterns: |
      !se&!$clitic&!las&!los [ habían|hubieron|habrán|habrían|hayan|hubieran ] $several|$plural&$noun|más|menos => {1:impersonal} @0
      [ han|habían|hayan ] habido => {1:impersonal}
      [ pueden|deben|suelen|podrían|deberían ] haber $several|$plural&$noun|más => {1:impersonal} @-1.5
      [ van ] a haber $several|$plural&$noun|más => va @-1.5
      $clause|desde|ya [ hacen|hacían ] ya? $several $period $pause|que|y => {1:impersonal} @-1.5
    corrects: |
      [Habían>Había] muchas personas en la plaza.
      [Han>Ha] habido quejas.
      [Deben>Debe] haber varias copias.
      [Van>Va] a haber muchos cambios.
      [Hacen>Hace] tres años que no nieva.
    leaves: Habían llegado muchas personas.
  que.extra_de:
    message: No “de” stands before this “que”. Write “{new}”.
    translation: Ante este «que» no va «de». Escribe «{new}».
    patterns: |
      me|te|nos|le|les dijo|dijeron|dice|dije|parece|comentó|explicó|aseguró|pidió [ de que ] => que @0
      es|era|sería posible|necesario|importante|probable|fácil|evidente|cierto|verdad [ de que ] => que @0
    corrects: |
      Nos explicó [de que>que] no había trenes.
      Es posible [de que>que] llueva.
    leaves: Me alegro de que vengas.
  que.missing_preposition:
    message: A preposition is missing before “que”. Write “{new}”.
    translation: Falta una preposición ante «que». Escribe «{new}».
    patterns: |
      doy|di|dio|da|das|dimos|dieron|dan|dado|darse|darme|darte cuenta [ que ] => de que @-1.5
      a pesar|fin|condición [ que ] => de que @-1.5
      en caso [ que ] => de que @-1.5
      $estar muy|completamente|totalmente? seguro|segura|seguros|convencido|convencida|convencidos [ que ] => de que @-1.5
      $ser conscientes|consciente [ que ] => de que @-1.5
      me|se|nos|te alegro|alegramos|acuerdo|acordé|acuerdas|enteré|enteró|enteramos|olvidé [ que ] => de que @-1.5
      no cabe|hay duda [ que ] => de que @-1.5
      insisto|insiste|insistió|insistieron|insistimos|confío|confiamos|confía [ que ] => en que @-1.5
    corrects: |
      Me di cuenta [que>de que] era tarde.
      Salimos a pesar [que>de que] llovía.
      Llama en caso [que>de que] te pierdas.
      Estoy segura [que>de que] vendrá.
      Somos conscientes [que>de que] es caro.
      Me enteré [que>de que] te mudas.
      No cabe duda [que>de que] sabe mucho.
      Insistió [que>en que] nos quedáramos.
    leaves: Es seguro que vendrá.
  pronoun.after_preposition:
    message: After a preposition, the pronoun is “{new}”.
    translation: Tras una preposición, el pronombre es «{new}».
    patterns: |
      detrás|delante|encima|debajo|cerca|enfrente|lejos [ mío|mía|tuyo|tuya|nuestro|suyo|suya|vuestro ] $pause|$preposition|y|hay|$mostly_finite => de {1:after_preposition} @-1.5
      [ con mí|ti|yo|tú ] !mismo&!misma => {2:with} @0
      [ con mi ] $stop => conmigo
      para|sin|a|de|por|en|hacia|sobre [ yo|tú ] $stop|me|te|es|no => {1:after_preposition} @1
      para|sin|a|de|por|en|hacia [ mi ] $pause|me|no|es => mí @0
      entre tú|él|ella|usted y [ mí|ti ] => {1:as_subject}
      según [ mí|ti ] => {1:as_subject}
    corrects: |
      Se sentó detrás [mío>de mí].
      ¿Vienes [con mí>conmigo] al cine?
      Ven [con mi>conmigo].
      Esta carta es para [tú>ti].
      Lo hizo por [mi>mí].
      Esto queda entre tú y [mí>yo].
      Según [ti>tú], es fácil.
    leaves: Es para mi madre.
  pronoun.clitic:
    message: The pronoun here is “{new}”.
    translation: El pronombre aquí es «{new}».
    patterns: |
      [ le|les ] lo|la|los|las $mostly_finite|$haber => se @0
      !se [ la|las ] dije|dijo|dijeron|digo|pregunté|preguntó|regalé|regaló|gusta|gustan|duele|di|dio que|a|un|una|si|el|la|los|las|mucho => le | les @1
      [ lo|los ] gusta|gustan|encanta|encantan|duele|duelen => le | les @0
      a ellos|ellas|ustedes no? [ le ] $verb => les @0
      a los|las|mis|sus|tus $plural no? [ le ] $likes => les @-1.5
      a él|ella|usted no? [ les ] $likes => le @0
      a mí no? [ se|le|te ] $likes => me @0
      $start nosotros|nosotras no? [ se ] $verb&$first_plural => nos @0
      $start yo no? [ se ] $first_singular&$verb => me @0
      $preposition [ suyos|suyas ] $plural&$noun => sus @1
    corrects: |
      Ya [le>se] lo dije.
      [La>Le] dije que viniera.
      A Pedro [lo>le] gusta el mar.
      A ellos [le>les] parece bien.
      A mis padres [le>les] gusta bailar.
      A ella [les>le] encanta leer.
      A mí [se>me] gusta el queso.
      Nosotros [se>nos] levantamos temprano.
      Yo [se>me] levanto a las seis.
      Viven con [suyos>sus] hijos.
    leaves: Le dije la verdad.
  pronoun.order:
    message: 'The pronouns stand in this order: “{new}”.'
    translation: 'Los pronombres van en este orden: «{new}».'
    patterns: |
      [ me|te se ] $mostly_finite&!sé|$haber|olvidó|cayó => se {1} @0
      [ he|has|ha|hemos|han lo|la|le|me|se|te ] $participle => {2} {1} @0
    corrects: |
      [Me se>Se me] olvidó la llave.
      Ya [he lo>lo he] visto.
    leaves: Se me olvidó la llave.
  pronoun.gustar:
    message: The one who likes something is the indirect object. Write “{new}”.
    translation: La persona a quien algo gusta es el objeto indirecto. Escribe «{new}».
    patterns: |
      $start a @title|él|ella|usted no? [ $likes ] => le {1} @0
      $start [ yo ] no? me $likes => a mí @-1
      $start [ él|ella|usted ] no? le $likes mucho? $determiner|$infinitive => a {1} @-1
      $start [ ellos|ellas|nosotros|nosotras ] no? les|nos $likes => a {1} @-1
      $start [ mi|su|tu $kin ] no? le $likes => a {1} {2} @-1
      $start [ mis|sus|tus $kin ] no? les $likes => a {1} {2} @-1
      a mí|ti|él|ella [ $likes ] => me {1} | te {1} | le {1} @1
      $start [ mí|mi ] $likes => me @0
      $start [ yo ] $likes => me @0
    corrects: |
      A Marta [gusta>le gusta] el cine.
      [Yo>A mí] me gusta el invierno.
      [Ella>A ella] le gusta nadar.
      [Nosotros>A nosotros] nos gusta cocinar.
      [Mi hermano>A mi hermano] le gusta el ajedrez.
      [Mis padres>A mis padres] les gusta viajar.
      A mí [gusta>me gusta] el pan.
      [Mi>Me] gusta el verano.
      [Yo>Me] gusta bailar.
    leaves: Tú me gustas mucho.
  agreement.gustar:
    message: 'Agreement: what is liked is the subject, and calls for “{new}”.'
    translation: 'Concordancia: lo que gusta es el sujeto y pide «{new}».'
    patterns: |
      me|te|le|nos|les [ gustan|encantan|interesan|gustaban ] mucho? $infinitive => {1:liked_one} @-1
      me|te|le|nos|les [ gustan|encantan|interesan|duelen|gustaban ] mucho? el|la|mi|este|esta $singular $stop => {1:liked_one} @-1
    corrects: |
      Nos [gustan>gusta] cantar.
      Me [duelen>duele] la espalda.
    leaves: Me gusta leer los domingos.
  agreement.collective:
    message: 'Agreement: this subject is singular, and calls for “{new}”.'
    translation: 'Concordancia: este sujeto es singular y pide «{new}».'
    patterns: |
      $clause todo el mundo no? [ son|están|eran|estaban|tienen|van|han|piensan|dicen|quieren|hacen|pueden|saben|creen ] => {1:third_singular} @-1
      $start cada persona|estudiante|alumno|niño|uno|una|país no? [ son|están|tienen|van|han|pueden ] => {1:third_singular} @-1
    corrects: |
      Todo el mundo [quieren>quiere] entrar.
      Cada alumno [tienen>tiene] un libro.
    leaves: Los amigos de la familia son muchos.
  agreement.later_subject:
    message: 'Agreement: the subject after the verb calls for “{new}”.'
    translation: 'Concordancia: el sujeto que sigue al verbo pide «{new}».'
    patterns: |
      $start se [ $mostly_finite&is:,Number=Sing ] todas|todos|muchas|muchos|varias|varios los|las? $plural&!$times => {1:plural_verb} @-1
      $start|ya|que [ es|está|están ] las $number|is:NUM $pause|y|de|en|menos => son @0
      $start|ya|que [ son ] la una $pause|y|de|en|menos => es @0
      $start|todavía|solo|aún|me|nos|te [ falta|queda|sobra ] $number $plural&$noun => {1:plural_verb} @-1
      ¿ cuánto [ cuesta|vale ] los|las|estos|estas|esos|esas $plural => {1:plural_verb}
      $start @title y @title no? [ $mostly_finite&is:,Number=Sing,Person=3 ] => {1:plural_verb}
    corrects: |
      Se [vende>venden] muchos pisos.
      [Es>Son] las cuatro y media.
      [Son>Es] la una.
      Todavía [falta>faltan] tres días.
      ¿Cuánto [cuesta>cuestan] los zapatos?
      Pedro y Marta [vive>viven] juntos.
    leaves: Se trabaja todos los días.
  adverb.muy_mucho:
    message: “Muy” goes before an adjective or adverb, and “mucho” with a verb, a noun or a comparative. Write “{new}”.
    translation: «Muy» va ante un adjetivo o un adverbio, y «mucho» con un verbo, un sustantivo o un comparativo. Escribe «{new}».
    patterns: |
      [ muy ] mejor|peor|más|menos|antes|después => mucho @0
      $tener|hace|hacía|hizo|hay [ muy ] $sensation|frío|dinero|tiempo|trabajo|gente|viento|sol $pause|y|en|hoy|para => mucho | mucha @0
      [ muy mucho ] $stop => mucho @0
    corrects: |
      Hoy estoy [muy>mucho] mejor.
      Tengo [muy>mucha] sed.
      Te quiero [muy mucho>mucho].
    leaves: Es mucho mejor así.
  comparison.double:
    message: One comparison is enough. Write “{new}”.
    translation: Basta con una comparación. Escribe «{new}».
    patterns: |
      !cuanto&!cuantos&!mientras&!entre [ más|menos mejor|peor|mejores|peores ] => {2} @0
      $ser [ más mayor|menor ] que => {2} @0
      [ muy $superlative ] => {2}
    corrects: |
      Este vino es [más mejor>mejor].
      Mi primo es [más mayor>mayor] que yo.
      El examen fue [muy facilísimo>facilísimo].
    leaves: Cuanto más mejor.
  comparison.word:
    message: This comparison takes “{new}”.
    translation: Esta comparación lleva «{new}».
    patterns: |
      $tener|hay|hace [ tan ] $noun como|que => tanto | tanta | tantos | tantas @1
      $ser más|menos $adjective [ como ] $article|$possessive|yo|tú|él|ella => que @1
      $ser tan $adjective [ que ] yo|tú|él|ella|nosotros $stop => como @0
      más|menos $adjective [ que ] lo que pensaba|esperaba|parece|creía|imaginaba => de @0
      !no&!nada&!nunca&!sin&!$clitic $tener|hay|había|cuesta|costó|lleva|llevo más|menos [ que ] $number|is:NUM&!un&!una&!uno $plural => de @0
      $ser tan $adjective [ que ] $possessive|$article $singular|$plural $stop => como @-1
      $ser más|menos $adjective [ de ] yo|tú|él|ella $stop => que @0
    corrects: |
      No tengo [tan>tanto] dinero como tú.
      Es más alta [como>que] yo.
      Es tan rápido [que>como] yo.
      Es más caro [que>de] lo que pensaba.
      El museo tiene más [que>de] cien salas.
      Es tan alto [que>como] su padre.
      Es más alto [de>que] yo.
    leaves: No tengo más que dos euros.
  infinitive.word_missing:
    message: A word is missing before the infinitive. Write “{new}”.
    translation: Falta una palabra ante el infinitivo. Escribe «{new}».
    patterns: |
      !se&!me&!te&!le&!nos&!les $ir [ $infinitive ] => a {1} @0
      $start $subject|@title? no? $tener|hay|había|habrá [ $infinitive&!poder&!deber&!placer&!ser ] => que {1} @0.5
      $begins [ $infinitive ] => a {1} @0.5
      me|te|le|nos|les ayuda|ayudó|ayudan|enseñó|enseña|invitó|obliga|obligó [ $infinitive ] => a {1} @0.5
      trato|trata|tratan|traté|trató|tratamos|tratar|tratando|acabo|acaba|acabamos|acaban|acabas [ $infinitive ] => de {1} @0.5
      ganas|capaz|capaces [ $infinitive ] => de {1} @1.5
      <s> antes|después [ $infinitive ] => de {1} @1.5
      [ va|van|iba haber ] => {1} a haber @0
      $mostly_finite&!$modal&!$estar&!$ser|$noun antes|después [ $plain_infinitive&$infinitive ] $stop => de {1} @1.5
    corrects: |
      Mañana voy [comprar>a comprar] pan.
      Tengo [estudiar>que estudiar] esta noche.
      Empezó [llover>a llover] a las tres.
      Mi abuelo me enseñó [nadar>a nadar].
      Trato [dormir>de dormir] ocho horas.
      Tengo ganas [salir>de salir].
      Antes [salir>de salir], apaga la luz.
      [Va haber>Va a haber] tormenta.
      Lávate las manos antes [comer>de comer].
    leaves: Quiero salir temprano.
  infinitive.wrong_word:
    message: The word before this infinitive is wrong. Write “{new}”.
    translation: La palabra que precede a este infinitivo no es la adecuada. Escribe «{new}».
    patterns: |
      $start yo|tú|él|ella|nosotros? no? $tener|hay [ de|a ] $infinitive&!ver => que @2
      $likes [ a|de $infinitive ] => {2} @1
      $start es|era muy? importante|necesario|mejor|bueno [ de $infinitive ] => {2} @0
      $begins [ de|en ] $infinitive => a @1.5
      trato|trata|traté|trató|tratamos|tratar|acabo|acabamos|dejé|dejó|dejar [ a ] $infinitive => de @1.5
      es|era|fue muy? $quality|bueno|mejor&!fácil&!difícil [ a $infinitive ] => {2} @1
    corrects: |
      Tengo [de>que] trabajar el sábado.
      Me gusta [a bailar>bailar].
      Es necesario [de reservar>reservar].
      Empezamos [de>a] trabajar a las ocho.
      Dejó [a>de] fumar.
      Es necesario [a tener>tener] paciencia.
    leaves: Es fácil de entender.
  verb.nonfinite:
    message: The verb form here is “{new}”.
    translation: La forma verbal aquí es «{new}».
    patterns: |
      sigo|sigue|siguen|seguimos|siguió|continúa [ $plain_infinitive&$infinitive&!ser ] => {1:gerund} @1.5
      sin|para|al|de|por [ $gerund&@lower ] => {1:plain_infinitive} @2
      $likes|puedo|puede|podemos|necesito [ $gerund ] => {1:plain_infinitive} @1.5
    corrects: |
      Sigue [llover>lloviendo].
      Se fue sin [diciendo>decir] nada.
      Me gusta [cocinando>cocinar].
    leaves: Lo hizo sin querer.
  subjunctive.wish:
    message: After a wish, a doubt or a purpose, use the subjunctive “{new}”.
    translation: Tras un deseo, una duda o una finalidad se usa el subjuntivo «{new}».
    patterns: |
      $wishing|ojalá|para|sin que $subject? no? $clitic? [ $indicative ] => {1:to_subjunctive} @-1
      ojalá no? $clitic? [ $indicative ] => {1:to_subjunctive} @-1.5
      no creo|pienso|creemos que $subject|@title? $clitic? [ $indicative ] => {1:to_subjunctive} @-1
      antes de que $subject? $clitic? [ $indicative ] => {1:to_subjunctive} @-1.5
    corrects: |
      Espero que tú [trabajas>trabajes] menos.
      Ojalá [puedes>puedas] venir.
      No creo que [es>sea] verdad.
      Cierra antes de que [viene>venga] el frío.
    leaves: Creo que tienes razón.
  subjunctive.judgement:
    message: After a judgement or a feeling, use the subjunctive “{new}”.
    translation: Tras una valoración o un sentimiento se usa el subjuntivo «{new}».
    patterns: |
      $start es muy? $valuing que $subject? no? $clitic? [ $indicative ] => {1:to_subjunctive} @-1.5
      me alegra|alegro|gusta|molesta|sorprende de? que $subject? no? $clitic? [ $indicative ] => {1:to_subjunctive} @-1
      $start es muy? $valuing que $determiner $singular|$plural $clitic? [ $indicative&$mostly_finite ] => {1:to_subjunctive} @-1
    corrects: |
      Es importante que [vienes>vengas] pronto.
      Me alegro de que [estás>estés] aquí.
      Es necesario que los niños [tienen>tengan] tiempo.
    leaves: Es verdad que tienes razón.
  subjunctive.condition:
    message: A condition or a future time takes the subjunctive “{new}”.
    translation: Una condición o un tiempo futuro llevan el subjuntivo «{new}».
    patterns: |
      <s>|$imperative cuando $clitic? [ $future&$verb ] => {1:future_to_subjunctive} @-1
      <s> si yo|tú|él|ella|nosotros|ellos? no? $clitic? [ $conditional ] => {1:to_past_subjunctive} @-1
    corrects: |
      Cuando [llegarás>llegues], avísame.
      Si [tendría>tuviera] tiempo, iría.
    leaves: No sé si tendría tiempo.
  estar.state:
    message: “Estar” tells what state something is in, or what is going on. Write “{new}”.
    translation: «Estar» indica un estado o una acción en curso. Escribe «{new}».
    patterns: |
      [ soy|eres|es|somos|era ] muy|tan|bastante? $state $stop|porque|hoy|con|de|y => {1:to_estar} @1
      [ soy|eres|somos ] muy? bien|mal|aquí|allí|cerca|lejos $pause|de|hoy|para|desde|en|gracias => {1:to_estar} @0
    corrects: |
      Hoy [soy>estoy] muy cansada.
      [Soy>Estoy] bien, gracias.
    leaves: Así es como somos.
  estar.place:
    message: “Estar” tells where something is. Write “{new}”.
    translation: «Estar» indica dónde se encuentra algo. Escribe «{new}».
    patterns: |
      [ es|son ] muy? cerca|lejos|detrás|delante|encima|debajo|enfrente de|del $determiner&!las|@title|aquí => {1:to_estar} @1
      dónde [ es|son ] $article|$possessive $singular&!fiesta&!reunión&!boda&!clase&!concierto&!examen&!partido&!cena|$plural => {1:to_estar} @0.5
      [ soy|eres|somos ] en casa|@title|$article $singular? $stop|con|hoy => {1:to_estar} @0
      <s> $possessive $kin [ es|son ] en $article|$possessive? $singular|@title $full_stop => {1:to_estar} @-1
    corrects: |
      El hotel [es>está] cerca de la playa.
      ¿Dónde [es>está] el baño?
      [Soy>Estoy] en casa.
      Tu prima [es>está] en su oficina.
    leaves: La boda de mi hermana es en la iglesia.
  ser.identity:
    message: “Ser” tells what something is or is like. Write “{new}”.
    translation: «Ser» indica qué es o cómo es algo. Escribe «{new}».
    patterns: |
      $start [ estoy|estás ] de @title => {1:to_ser} @0
      [ estoy|estás ] un|una $noun&$singular&!poco&!rato&!día&!año&!mes&!hora&!semana&!momento&!tiempo&!minuto&!paso&!tanto&!poquito $stop|$adjective => {1:to_ser} @1
    corrects: |
      [Estoy>Soy] de Chile.
      [Estoy>Soy] una persona tranquila.
    leaves: Estoy un poco cansada.
  tener.age:
    message: Age and bodily feelings take “tener”. Write “{new}”.
    translation: La edad y las sensaciones se expresan con «tener». Escribe «{new}».
    patterns: |
      [ soy|eres|es|somos|estoy ] $number|is:NUM años $pause|y => {1:to_tener} @0
      [ soy|eres|estoy|estás|estamos|está|están ] mucha|mucho? $sensation&!razón&!suerte $pause|y|porque => {1:to_tener} @0
    corrects: |
      [Soy>Tengo] veinte años.
      [Estoy>Tengo] mucha hambre.
    leaves: Son veinte años de trabajo.
  preposition.personal_a:
    message: A person as the object takes “a”. Write “{new}”.
    translation: El objeto de persona lleva «a». Escribe «{new}».
    patterns: |
      $meets [ mi|mis|tu|tus|su|sus|nuestros|nuestra ] $kin => a {1} @0.5
    corrects: |
      Ayer visité [mi>a mi] abuela.
    leaves: Visito mi pueblo en verano.
  article.none:
    message: No article stands here. Write “{new}”.
    translation: Aquí no va artículo. Escribe «{new}».
    patterns: |
      [ un|una|unos|unas otro|otra|otros|otras ] can:NOUN => {2} @0
      [ $article|un|una mi|mis|su|sus|tu|tus ] $noun => {2} @2
      $verb [ un mil ] $plural => mil @0
      [ ambos|ambas los|las ] => {1} @0
      hay [ $article $noun ] en $determiner => un {2} | una {2} | {2} @2
    corrects: |
      Necesito [un otro>otro] libro.
      Vino con [la mi>mi] hermana.
      Vinieron [un mil>mil] personas.
      Leí [ambos los>ambos] libros.
      Hay [el parque>un parque] en mi barrio.
    leaves: Dame el otro vaso.
  article.fixed:
    message: This phrase needs its article. Write “{new}”.
    translation: Esta expresión necesita su artículo. Escribe «{new}».
    patterns: |
      [ todos ] días|años|meses|domingos|sábados|lunes|fines => todos los @0.5
      [ todas ] semanas|mañanas|noches|tardes => todas las @0.5
      $start [ el ] bueno|malo|mejor|peor|importante de $infinitive|todo|que => lo @0
      empieza|termina|abre|cierra|llega|sale|llego|levanto [ a ] $number $stop|y => a las @0
      $likes mucho? [ $noun&@lower ] $stop => el {1} | la {1} | los {1} | las {1} @2
      $start [ gente|vida ] $mostly_finite => la {1} @0
    corrects: |
      Corro [todos>todos los] días.
      Lee [todas>todas las] noches.
      [El>Lo] bueno de vivir aquí es el mar.
      La clase empieza [a>a las] nueve.
      Me gusta [música>la música].
      [Gente>La gente] dice muchas cosas.
    leaves: Todos son amigos.
  preposition.weekday:
    message: A day of the week takes no “en”. Write “{new}”.
    translation: Los días de la semana no llevan «en». Escribe «{new}».
    patterns: |
      [ en el ] próximo $weekday => el @-1
    corrects: |
      Nos vemos [en el>el] próximo viernes.
    leaves: Pienso en el lunes que viene.
  preposition.governed_missing:
    message: A preposition is missing. Write “{new}”.
    translation: Falta una preposición. Escribe «{new}».
    patterns: |
      $estar|$noun|vivo|vive|vivimos muy? [ cerca|lejos|delante|detrás|encima|debajo|enfrente|dentro ] la|las|los|$possessive $singular|$plural $pause => {1} de @2
      [ depende|dependen|dependerá ] la|las|los|$possessive|cómo $singular|$plural $stop => {1} de @0.5
      [ asistir|asistí|asistió|asistimos|asisto|asisten ] la|las|una? clase|clases|reunión|fiesta|escuela|universidad|conferencia|boda => {1} a @1
      [ ir|voy|vamos|fui|fuimos ] la|mi $singular $pause|con|para|todos|mañana|ayer => {1} a @2.5
      me|te|se|nos [ acuerdo|acuerdas|acuerda|enamoré|enamoró|quejo|queja|quejan ] la|las|los|$possessive|él|ella|ti => {1} de @1
      $start [ gracias ] tu|su|la $singular => gracias por @0
    corrects: |
      Vivo [cerca>cerca de] la estación.
      Todo [depende>depende de] la lluvia.
      Ayer [asistí>asistí a] la reunión.
      Mañana [voy>voy a] la playa.
      No me [acuerdo>acuerdo de] su nombre.
      [Gracias>Gracias por] tu ayuda.
    leaves: Tengo cerca la parada del autobús.
  preposition.after_verb:
    message: This word takes “{new}”.
    translation: Esta palabra se construye con «{new}».
    patterns: |
      depende|dependen|dependerá|depender|dependiendo [ en|a|con|sobre ] $determiner&!$demonstrative|ti|mí|él|ella|cómo => de @1.5
      soñé|soñó|soñar|soñaba [ de|sobre ] $determiner => con @0
      casó|casé|casarse|casarme|casado|casada|casaron [ a|de ] $determiner|él|ella|@title => con @1.5
      enamorado|enamorada|enamoró|enamoré|enamorarse [ con|a|en ] $determiner|él|ella|ti|@title => de @1
      consiste|consisten|consistía|consistió [ de|a ] $infinitive|que => en @0
      confío|confía|confiar|confiamos [ a|de|con ] ti|él|ella|que|$possessive => en @1
      preocupo|preocupes|preocupado|preocupada [ sobre|para ] $determiner|mí|ti|él|ella => por @1
      $ser muy? diferente|diferentes|distinto|distinta [ con ] $determiner => de @1
      insistió|insiste|insisto|insistieron [ de|a|por ] $infinitive => en @0
      consta|constan [ en|con ] $several $plural => de @0
      burló|burlan|burlaron|burla|ríen|rieron|quejan|queja|quejó [ con|a|sobre ] $possessive|él|ella|mí|ti => de @1.5
      de acuerdo [ de ] $determiner => con @1
      sueño|sueña|soñé|soñó|soñar|soñaba|sueñan [ de|sobre|en ] $infinitive|ti => con @1
    corrects: |
      Depende [en>de] la hora.
      Anoche soñé [de>con] mi abuelo.
      Se casó [a>con] un médico.
      Se enamoró [con>de] su vecina.
      El juego consiste [de>en] encontrar la salida.
      Confío [a>en] ti.
      No te preocupes [sobre>por] mí.
      Es diferente [con>de] la mía.
      Insistió [de>en] pagar.
      El libro consta [en>de] tres partes.
      Se burlan [con>de] su acento.
      Estoy de acuerdo [de>con] la idea.
      Sueño [en>con] tener una casa.
    leaves: ¿Qué piensas de la película?
  preposition.por_para:
    message: “Por” gives a cause or a means, and “para” a purpose. Write “{new}”.
    translation: «Por» indica causa o medio, y «para» finalidad. Escribe «{new}».
    patterns: |
      gracias [ para ] $determiner|$infinitive|todo => por @1.5
      estudio|estudiar|trabajo|trabajar|ahorro|necesito|sirve|sirven @word? [ por ] $infinitive => para @2
      dos|tres|una|cuatro veces|vez [ para ] semana|día|mes|año => por @0
      hablar|hablamos|hablé|llamar|llamó [ para|en|con ] teléfono => por @0
    corrects: |
      Gracias [para>por] venir.
      Estudio mucho [por>para] aprobar.
      Nado dos veces [para>por] semana.
      Ayer hablé [en>por] teléfono con ella.
    leaves: Este regalo es para ti.
  preposition.place:
    message: “A” tells where to, and “en” where or by what. Write “{new}”.
    translation: «A» indica destino, y «en» lugar o medio. Escribe «{new}».
    patterns: |
      llegué|llegó|llegamos|llegar|llegaron|voy|vamos|fui|fuimos|ir|viajé|viajar [ en ] casa|@title&is:PROPN $pause|ayer|mañana|a|el|en|para => a @1.5
      vivo|vive|vivimos|viven|estoy|estamos|trabajo|nací|nació [ a ] @title&is:PROPN|casa $pause|desde|con|y => en @1.5
      voy|vamos|viajo|viajar|viajamos|fui|fuimos|ir [ por|con ] tren|coche|autobús|avión|bicicleta $stop => en @0.5
      voy|vamos|fui|fuimos|ir|vine|viene a|al @word? $singular [ en|por|con ] pie $stop => a @-1
      voy|vamos|fui|fuimos|iremos|iré [ en ] la playa|escuela|iglesia|tienda|biblioteca|fiesta|universidad => a @0
    corrects: |
      Llegamos [en>a] casa.
      Vivo [a>en] Sevilla.
      Viajamos [con>en] tren.
      Voy al trabajo [en>a] pie.
      Mañana vamos [en>a] la playa.
    leaves: Llegamos en enero.
  preposition.duration:
    message: A time that still lasts takes “{new}”.
    translation: Un tiempo que aún dura se expresa con «{new}».
    patterns: |
      [ desde ] $number $period $pause => desde hace @0
    corrects: |
      Vivo aquí [desde>desde hace] tres años.
    leaves: Vivo aquí desde marzo.
  word.haber:
    message: The verb “haber” has an h, and the words that sound like it have other uses. Write “{new}”.
    translation: El verbo «haber» lleva h, y las palabras que suenan igual tienen otros usos. Escribe «{new}».
    patterns: |
      $clitic|no|ya|él|ella|que [ a ] $participle&$finite|sido|habido|tenido|podido|venido|ido|dicho|llegado|hecho => ha @2
      $ir|$begins [ ha ] $infinitive => a @0
      $start [ haber ] si|qué|cuándo|cómo => a ver @0
      debe|debería|puede|podría|pudo|debió [ a ver ] $participle|más|mucha|mucho => haber @0
      que no? lo|le|me|te? [ halla|allá|aya ] $participle => haya @0.5
      $start|no|que [ ay|ahí ] que|muchos|muchas|nada|nadie => hay @2.5
      $start [ vamos|voy|va a haber ] qué|si|cómo => {1} a ver @0
      !poco&!tiempo&!años&!días [ ha ] $determiner&!el|veces|través|pesar|menudo|mí|ti => a @2
      $wishing|ojalá|creo que no? se [ halla|allá|aya ] $participle => haya @0.5
      $start|por|de|está|están [ hay ] $stop|está|viene => ahí @1.5
    corrects: |
      Ya [a>ha] llegado el tren.
      Voy [ha>a] salir.
      [Haber>A ver] si vienes pronto.
      Debería [a ver>haber] llamado.
      Dudo que lo [halla>haya] visto.
      No [ahí>hay] nadie en casa.
      [Vamos a haber>Vamos a ver] qué pasa.
      Vamos [ha>a] la playa.
      Espero que se [halla>haya] ido.
      Tus llaves están [hay>ahí].
    leaves: Voy a ver qué pasa.
  word.hecho_echo:
    message: “Hecho” is from “hacer”, and “echo” from “echar”. Write “{new}”.
    translation: «Hecho» es de «hacer», y «echo», de «echar». Escribe «{new}».
    patterns: |
      $haber [ echo ] => hecho @0
      te|la|lo|os|les|los [ hecho ] de menos => echo @0
    corrects: |
      ¿Qué has [echo>hecho] hoy?
      Te [hecho>echo] de menos.
    leaves: Ya lo he hecho.
  word.porque:
    message: “Por qué” asks, “porque” answers, and “el porqué” is the reason. Write “{new}”.
    translation: «Por qué» pregunta, «porque» responde y «el porqué» es la causa. Escribe «{new}».
    patterns: |
      ¿ y? [ porque ] => por qué @2
      el|un|su [ porque ] de|$stop => porqué @0
      no sé|entiendo|sabe|sabemos [ porque ] $stop => por qué @0
    corrects: |
      ¿[Porque>Por qué] no vienes?
      No entiendo el [porque>porqué] de su enfado.
      Se fue y no sé [porque>por qué].
    leaves: Me quedo porque llueve.
  word.sino:
    message: “Sino” opposes one thing to another, and “si no” is a condition. Write “{new}”.
    translation: «Sino» contrapone, y «si no» introduce una condición. Escribe «{new}».
    patterns: |
      no @word @word? @word? ,? [ si no ] $determiner|$adjective|que|también $noun? $stop => sino @1
      no solo|sólo @word @word* ,? [ pero ] también => sino @-1
      $start [ sino ] $clitic? $mostly_finite => si no @1
      no $mostly_finite $determiner? $adjective|$noun ,? [ pero ] $determiner? $noun $stop => sino @-1
    corrects: |
      No es azul, [si no>sino] verde.
      No solo canta, [pero>sino] también baila.
      [Sino>Si no] tienes tiempo, llama.
      No es un problema, [pero>sino] una oportunidad.
    leaves: Avísame si no puedes.
  word.question:
    message: A question asks with “{new}”.
    translation: La pregunta se hace con «{new}».
    patterns: |
      ¿ $preposition? [ donde|quien|cual|cuanto|cuantos|cuantas ] $mostly_finite|$clitic|$plural !,* $question => {1:asked} @2
      ¿ [ qué ] es tu|su nombre|número|dirección|color|nacionalidad => cuál @0
    corrects: |
      ¿[Donde>Dónde] está la llave?
      ¿[Qué>Cuál] es tu nombre?
    leaves: ¿Es la casa donde vives?
  adverb.manner:
    message: How something is done takes the adverb “{new}”.
    translation: El modo se expresa con el adverbio «{new}».
    patterns: |
      funciona|funcionan|habla|hablo|canta|trabaja muy? [ correcto|bueno|malo ] $pause|desde|en|con => {1:as_adverb} @0
    corrects: |
      El motor funciona [bueno>bien].
    leaves: El motor es bueno.
  negation:
    message: The denial here is “{new}”.
    translation: La negación aquí es «{new}».
    patterns: |
      no hay|había|veo|vino [ alguien ] $pause|en => nadie @0
      [ también no ] $clitic? $verb => tampoco @-1
      $start yo|él|ella? [ tampoco|nunca|nadie no ] $clitic? $mostly_finite => {1} @0
      $start yo|él|ella|nosotros? [ $haber ] $participle nada|nadie $adjective? $stop => no {1}
    corrects: |
      No hay [alguien>nadie] en casa.
      Yo [también no>tampoco] tengo coche.
      [Nunca no>Nunca] bebe café.
      [He>No he] visto nada.
    leaves: Nunca he visto nada igual.
  accent.diacritic:
    message: 'As a pronoun or a verb, this word takes an accent: “{new}”.'
    translation: 'Como pronombre o verbo, esta palabra lleva tilde: «{new}».'
    patterns: |
      $clause [ tu ] no? $clitic? eres|estás|tienes|sabes|puedes|quieres|has|vas|dices|crees|haces => tú @0
      $clause [ el ] no? $clitic? es|está|tiene|sabe|puede|quiere|ha|fue|era|dijo|dice|estaba|tenía => él @1
      con|para|de|sin|a|por|que [ el ] $full_stop => él @0
      no|yo|lo|ya [ se ] que|qué|si|nada|cómo|dónde|por|cuándo|$stop => sé @0
    corrects: |
      [Tu>Tú] eres mi amiga.
      [El>Él] tiene dos gatos.
      Fui al cine con [el>él].
      No [se>sé] nada de eso.
    leaves: El vino está en tu casa.
  case.lower:
    kind: case
    message: Languages, days and months take no capital.
    translation: Los idiomas, los días y los meses se escriben con minúscula.
    patterns: |
      $speaks|en|el|al muy|bien? [ $language&@title ] $pause|y|en|con|muy|bien|porque|es|desde|para => {1:lower}
      el|los|cada|próximo|este [ $weekday&@title ] !@title => {1:lower}
      en|desde|hasta [ $month&@title ] !@title => {1:lower}
    corrects: |
      Mis primos hablan [Alemán>alemán].
      Nos vemos el [Jueves>jueves].
      Nací en [Octubre>octubre].
    leaves: Vive en la avenida de Mayo, junto al Instituto Francés.
  comma.opening:
    kind: punctuation
    message: 'A comma follows this opening: “{new}”'
    translation: 'Tras este conector va coma: «{new}»'
    patterns: |
      <s> sin [ embargo ] @word => {1} ,
      <s> no [ obstante ] $subject|no|$mostly_finite => {1} ,
      <s> por [ ejemplo ] @word => {1} ,
      <s> en [ conclusión|resumen ] $subject|$determiner|no|$mostly_finite => {1} ,
      <s> en mi [ opinión ] @word => {1} ,
    corrects: |
      Sin [embargo>embargo,] nadie vino.
      No [obstante>obstante,] no hay prisa.
      Por [ejemplo>ejemplo,] el tren es barato.
      En [resumen>resumen,] el plan funciona.
      En mi [opinión>opinión,] es tarde.
    leaves: Además de cantar, baila.

classes:
  stop: 're:[.!?]|\.\.\.|</s>'
  question: 're:\?'
  full_stop: 're:[.!?]'
  pause: $stop , ; )
  start: '<s> ; ¿ ¡ «'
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
  greek: problema tema sistema idioma programa clima mapa día planeta poema esquema dilema síntoma diploma drama
  greeks: problemas temas sistemas idiomas programas climas mapas días planetas poemas esquemas síntomas
  number: dos tres cuatro cinco seis siete ocho nueve diez once doce quince veinte treinta cuarenta cincuenta cien
  several: $number is:NUM&!un&!una&!uno muchos muchas varios varias pocos pocas algunos algunas demasiados demasiadas
    tantos tantas bastantes numerosos numerosas unos unas miles cientos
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
  likes: gusta gustan gustó gustaba gustaría encanta encantan encantó encantaba encantaría interesa interesan duele
    duelen
  kin: madre padre padres hermano hermana hermanos hermanas abuelo abuela abuelos amigo amiga amigos amigas tío tía
    tíos primo prima primos novio novia hijo hija hijos esposa esposo mamá papá profesor profesora jefe vecino vecina
  meets: visito visitamos visité visitar visitaré visitaba llamé llamar llamaré ayudo ayudé ayudar ayudamos invité
    invitar invitamos saludé saludar abracé espero esperé conozco conocí conocer conocimos vi ver veo vimos amo
    extraño acompañé quiero
  state: contento contenta contentos contentas enfermo enferma enfermos cansado cansada cansados cansadas ocupado
    ocupada ocupados enojado enojada enfadado enfadada preocupado preocupada emocionado emocionada embarazada muerto
    muerta lleno llena vacío vacía sentado sentada dormido dormida
  quality: importante necesario posible imposible fácil difícil inteligente obvio verdad evidente
  weekday: lunes martes miércoles jueves viernes sábado domingo
  sensation: hambre sed miedo sueño prisa suerte razón calor
  wishing: quiero quiere queremos quieren espero esperamos necesito necesitamos pido recomiendo sugiero prefiero dudo
    deseo
  valuing: importante necesario posible imposible mejor probable imprescindible fundamental
  irregular_present: es son soy eres somos está están estás estoy estamos tiene tienen tienes tengo tenemos va van vas
    voy vamos hace hacen haces hago hacemos puede pueden puedes puedo podemos viene vienen vienes hay ha han has sabe
    sabes saben dice dices dicen quieres quiere llegas hablas vives comes estudias entiendes ayudas
  regularised: andé andaste andó andaron cabió cabieron rompido escribido ponido volvido abrido morido hacido
    resolvido cubrido descubrido devolvido haiga haigan conducí conducieron traducí traducieron producí produció
    producieron introducí introducieron reducieron satisfació tenió teniste tenieron ponió ponieron podió podieron
    sabió hació decieron dijieron trajieron traí venió venieron querió estó sabo teneré poneré saliré veniré haceré
    deciré poderé
  conditional: sería serían tendría tendrías tendríamos tendrían estaría estarías estarían podría podrías podríamos
    podrían habría habrías habríamos habrían sabría haría harías vendría vendrías querría
  takes_el: agua águila alma área aula ave hambre hacha hada ala asma acta alba alga arpa aura haba hampa ánfora
    álgebra ascua asta anca
  speaks: hablo hablas habla hablamos hablan hablar estudio estudia estudiamos estudian estudiar aprendo aprende
    aprenden aprender enseña enseño enseñar
  language: inglés español francés alemán italiano portugués ruso chino japonés árabe coreano catalán vasco gallego
    latín griego
  month: enero febrero marzo septiembre octubre noviembre diciembre junio agosto

tables:
  shortened:
    {primero: primer, tercero: tercer, bueno: buen, malo: mal, alguno: algún, ninguno: ningún, uno: un,
     cualquiera: cualquier, grande: gran, ciento: cien, veintiuno: veintiún}
  feminine:
    {primer: primera, tercer: tercera, buen: buena, algún: alguna, ningún: ninguna, un: una, el: la, este: esta,
     ese: esa, mucho: mucha, otro: otra, nuestro: nuestra, todo: toda, los: las, unos: unas, estos: estas, esos: esas,
     muchos: muchas, otros: otras, nuestros: nuestras, todos: todas, algunos: algunas, varios: varias, pocos: pocas,
     poco: poca, veintiún: veintiuna, doscientos: doscientas, trescientos: trescientas, quinientos: quinientas,
     aquel: aquella, tanto: tanta, mismo: misma}
  masculine:
    {la: el, una: un, esta: este, esa: ese, mucha: mucho, otra: otro, nuestra: nuestro, las: los, unas: unos,
     estas: estos, esas: esos, muchas: muchos, otras: otros, nuestras: nuestros, todas: todos, algunas: algunos,
     varias: varios, pocas: pocos, ninguna: ningún, alguna: algún, media: medio, demasiada: demasiado,
     demasiadas: demasiado, demasiados: demasiado, bastantes: bastante, medias: medio, medios: medio}
  uncontracted:
    {del: de, al: a}
  impersonal:
    {habían: había, hubieron: hubo, habrán: habrá, habrían: habría, hayan: haya, hubieran: hubiera, han: ha,
     pueden: puede, deben: debe, suelen: suele, van: va, hacen: hace, hacían: hacía, hicieron: hizo, podrían: podría,
     deberían: debería}
  after_preposition:
    {yo: mí, tú: ti, mío: mí, mía: mí, tuyo: ti, tuya: ti, nuestro: nosotros, nuestra: nosotros, suyo: él, suya: ella,
     vuestro: vosotros, mi: mí, tí: ti}
  with:
    {mí: conmigo, mi: conmigo, yo: conmigo, ti: contigo, tú: contigo}
  as_subject:
    {mí: yo, ti: tú}
  to_estar:
    {soy: estoy, eres: estás, es: está, somos: estamos, son: están, era: estaba, eras: estabas, éramos: estábamos,
     eran: estaban, fue: estuvo, fueron: estuvieron, ser: estar, sido: estado, será: estará}
  to_ser:
    {estoy: soy, estás: eres, está: es, estamos: somos, están: son, estaba: era, estabas: eras, estábamos: éramos,
     estaban: eran, estuvo: fue, estuve: fui, estuvieron: fueron, estar: ser, estará: será}
  to_tener:
    {soy: tengo, eres: tienes, es: tiene, somos: tenemos, son: tienen, era: tenía, estoy: tengo, estás: tienes,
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
  liked_one:
    {gustan: gusta, encantan: encanta, interesan: interesa, duelen: duele, gustaban: gustaba}
  third_singular:
    {son: es, están: está, eran: era, estaban: estaba, tienen: tiene, van: va, fueron: fue, han: ha, piensan: piensa,
     dicen: dice, quieren: quiere, hacen: hace, pueden: puede, saben: sabe, creen: cree}
  irregular:
    {andé: anduve, andaste: anduviste, andó: anduvo, andaron: anduvieron, cabió: cupo, cabieron: cupieron,
     rompido: roto, escribido: escrito, ponido: puesto, volvido: vuelto, abrido: abierto, morido: muerto,
     hacido: hecho, resolvido: resuelto, cubrido: cubierto, descubrido: descubierto, devolvido: devuelto, haiga: haya,
     haigan: hayan, conducí: conduje, conducieron: condujeron, traducí: traduje, traducieron: tradujeron,
     producí: produje, produció: produjo, producieron: produjeron, introducí: introduje, introducieron: introdujeron,
     reducieron: redujeron, satisfació: satisfizo, tenió: tuvo|tenido, teniste: tuviste, tenieron: tuvieron,
     ponió: puso, ponieron: pusieron, podió: pudo, podieron: pudieron, sabió: supo|sabio, hació: hizo|nació|hacia,
     decieron: dijeron, dijieron: dijeron, trajieron: trajeron, traí: traje, venió: vino, venieron: vinieron,
     querió: quiso, estó: estuvo|esto, sabo: sé, teneré: tendré, poneré: pondré, saliré: saldré, veniré: vendré,
     haceré: haré, deciré: diré, poderé: podré}
  asked:
    {donde: dónde, quien: quién, cual: cuál, cuanto: cuánto, cuantos: cuántos, cuantas: cuántas}
  as_adverb:
    {correcto: correctamente, perfecto: perfectamente, bueno: bien, malo: mal}

endings:  # for the words that the table of the same name lacks; the result must be a form of the word
  to_subjunctive:
    {a: e, as: es, an: en, amos: emos, ca: que, cas: ques, can: quen, ga: gue, gas: gues, gan: guen, za: ce, zas: ces,
     zan: cen, e: a, es: as, en: an, ce: zca, ces: zcas, cen: zcan, ge: ja, ges: jas, gen: jan, le: lga, les: lgas,
     len: lgan, ne: nga, nes: ngas, nen: ngan}
  future_to_subjunctive:
    {arás: es, aré: e, ará: e, aremos: emos, arán: en, garás: gues, garé: gue, gará: gue, erás: as, irás: as, eré: a,
     iré: a}
  plural_verb:
    {a: an, e: en, ó: aron, ió: ieron}
  other_gender:
    {o: a, os: as, a: o, as: os}

translations:  # of the messages that no rule above has
  # The tagger's edits
  A comma is missing here.: Aquí falta una coma.
  No comma is needed here.: Aquí sobra la coma.
  The order of these words is “{new}”.: El orden de estas palabras es «{new}».
  The determiner “{new}” is missing.: Falta el determinante «{new}».
  The preposition “{new}” is missing.: Falta la preposición «{new}».
  The pronoun “{new}” is missing.: Falta el pronombre «{new}».
  The verb “{new}” is missing.: Falta el verbo «{new}».
  The word “{new}” is missing.: Falta la palabra «{new}».
  The determiner “{old}” is not needed here.: Aquí sobra el determinante «{old}».
  The preposition “{old}” is not needed here.: Aquí sobra la preposición «{old}».
  The pronoun “{old}” is not needed here.: Aquí sobra el pronombre «{old}».
  The word “{old}” is not needed here.: Aquí sobra la palabra «{old}».
  "The apostrophe matters here: write “{new}”.": "Cuidado con el apóstrofo: escribe «{new}»."
  "Verb form: use the infinitive “{new}”.": "Forma verbal: usa el infinitivo «{new}»."
  "Verb form: use the gerund “{new}”.": "Forma verbal: usa el gerundio «{new}»."
  "Verb form: use the participle “{new}”.": "Forma verbal: usa el participio «{new}»."
  "Verb form: use the subjunctive “{new}”.": "Forma verbal: usa el subjuntivo «{new}»."
  "Verb form: the tense here is that of “{new}”.": "Forma verbal: el tiempo adecuado es el de «{new}»."
  "Agreement: the subject calls for “{new}”.": "Concordancia: el sujeto pide «{new}»."
  "Agreement: use the feminine form “{new}”.": "Concordancia: usa el femenino «{new}»."
  "Agreement: use the masculine form “{new}”.": "Concordancia: usa el masculino «{new}»."
  "Agreement: use the singular form “{new}”.": "Concordancia: usa el singular «{new}»."
  "Agreement: use the plural form “{new}”.": "Concordancia: usa el plural «{new}»."
  The determiner “{new}” fits here, not “{old}”.: Aquí va el determinante «{new}», no «{old}».
  The preposition “{new}” fits here, not “{old}”.: Aquí va la preposición «{new}», no «{old}».
  The pronoun “{new}” fits here, not “{old}”.: Aquí va el pronombre «{new}», no «{old}».
  "Word form: use “{new}” here.": "Forma de la palabra: aquí va «{new}»."
  # Spelling, capitals and marks
  Misspelling of “{new}”.: Se escribe «{new}».
  The accents differ from those of “{new}”.: "Revisa las tildes: se escribe «{new}»."
  A real word, but “{new}” fits here.: La palabra existe, pero aquí va «{new}».
  "Written apart: “{new}”.": "Se escribe separado: «{new}»."
  "Written as one word: “{new}”.": "Se escribe junto: «{new}»."
  Informal spelling of “{new}”.: Grafía informal de «{new}».
  Short for “{new}”.: Abreviación de «{new}».
  The word “{new}” is written twice.: La palabra «{new}» está repetida.
  Use “{new}” before the sound that begins “{next}”.: Usa «{new}» ante el sonido inicial de «{next}».
  Unknown word.: Palabra desconocida.
  Unlikely in this context.: Poco probable en este contexto.
  “{pair}” is an unusual pair of words.: «{pair}» es una combinación poco habitual.
  Your table has “{new}” for “{old}”.: Tu tabla pone «{new}» en lugar de «{old}».
  Written as in your word list.: Se escribe como en tu lista de palabras.
  A name takes a capital.: Los nombres propios llevan mayúscula.
  A sentence begins with a capital.: La oración empieza con mayúscula.
  No need for capitals.: No hacen falta las mayúsculas.
  A space is missing.: Falta un espacio.
  A space is missing after the number.: Falta un espacio tras el número.
  No space stands before this mark.: No va espacio delante de este signo.
  The opening mark is missing.: Falta el signo de apertura.
  Once is enough.: Basta con una vez.
  Keeps the layout in step with a correction.: Ajusta el formato a una corrección.
  # Scans and encodings
  Misreading of “{new}”.: Lectura errónea de «{new}».
  A speck that was read as letters.: Una mancha leída como letras.
  A ligature, written as its letters.: Una ligadura, escrita con sus letras.
  No space follows the hyphen of a compound.: No va espacio tras el guion de un compuesto.
  Text that was decoded with the wrong encoding.: Texto leído con una codificación equivocada.
  An invisible character inside the word.: Hay un carácter invisible dentro de la palabra.
  A letter of another script inside the word.: Hay una letra de otro alfabeto dentro de la palabra.
  An acute accent in place of an apostrophe.: Hay una tilde en lugar de un apóstrofo.
  A character was lost when this text was decoded.: Se perdió un carácter al leer este texto.
  # Why a correction is not applied
  Another form of the same word is a matter of grammar.: Otra forma de la misma palabra es cuestión de gramática.
  That would reverse the meaning.: Eso invertiría el sentido.
  Three times is probably meant.: La triple repetición parece intencionada.
  The digit may count something.: La cifra puede ser una cantidad.
  The letter may be a name or a label.: La letra puede ser un nombre o una etiqueta.
  Without the accent it may be the first person.: Sin tilde puede ser la primera persona.
  It does not fit the correction beside it.: No encaja con la corrección de al lado.
  A digit, a symbol or a word would be lost.: Se perdería una cifra, un símbolo o una palabra.
  It is in a tag, a placeholder or a formula.: Está en una etiqueta, un marcador o una fórmula.
  It is marked [sic].: Está marcado con [sic].
  The letter may be a variable or a label.: La letra puede ser una variable o una etiqueta.
  The letter may be a variable.: La letra puede ser una variable.
  It is half of a hyphenated word.: Es la mitad de una palabra partida con guion.
  It may be an acronym.: Puede ser una sigla.
  The word beside it is damaged.: La palabra de al lado está dañada.
  It is laughter.: Es una risa.
  People write this short word on purpose.: Esta palabra corta se escribe así a propósito.
  It is a unit.: Es una unidad.
  It is part of a word that markup interrupts.: Es parte de una palabra interrumpida por el marcado.
  The word is only mentioned.: La palabra solo se menciona.
  Its letters are dropped on purpose.: Las letras se omiten a propósito.
  The word is broken off.: La palabra está cortada.
  It is an ending.: Es una terminación.
  The word is censored.: La palabra está censurada.
  It is the name of a function or an array.: Es el nombre de una función o de un vector.
  It is a label, or has a footnote.: Es una etiqueta o lleva una nota.
  It is a label.: Es una etiqueta.
  It is a file name, an identifier or a placeholder.: Es un nombre de archivo, un identificador o un marcador.
  # Dates
  " or ": " o "
  impossible date: fecha imposible
  weekday contradicts the date: el día de la semana no corresponde a la fecha
  range runs backwards: el intervalo va al revés
  misspelt month: mes mal escrito
  capital month: mes con mayúscula
  capital weekday: día de la semana con mayúscula
  missing "de" before the month: falta «de» ante el mes
  missing "de" before the year: falta «de» ante el año
  separator inside the year: separador dentro del año
  missing comma after the place: falta la coma tras el lugar
  missing comma after the weekday: falta la coma tras el día de la semana
