# Spellings that are not standard, but are written on purpose. packs/deliberate.py explains the fields.
# Model-written.
fi.colloquial:
  note: It is a form of spoken Finnish.
  text_types: [typed]
  sure_words: [
    mä, mää, sä, mie, sie, mun, sun, mua, sua, mut, sut, mulla, sulla, mulle, sulle, sulta, susta, mul,
    sul, oon, oot, oo, ootko, ootsä, ootte, onks, eiks, tää, tän, nää, ton, tota, noi, tos, tossa, täs, siin,
    siel, tääl, tuol, sit, ku, niinku, kyl, joo, meiän, teiän, emmä, mikäs, mitäs, kiitti, yks, kaks, viis, vähä, meen,
    meet, tuun, tuut, tuu, pitäis, vois, ois, olis, tarvii, pitäs, ihanku, sillai, tälleen, silleen, semmonen, tämmönen]
  # These are standard words too.
  likely_words: [ihan, tosi, toi, musta, multa]
  # A typist drops letters in the same way, so one such form alone shows nothing.
  likely:
    - ["(?<=[aeiouyäö])s$", ssa]
    - ["(?<=[aeiouyäö])s$", ssä]
    - ["(?<=[aeiouyäö])l$", lla]
    - ["(?<=[aeiouyäö])l$", llä]
    - ["(?<=[ls]t)$", a]
    - ["(?<=[ls]t)$", ä]
    - ["(?<=[skn])$", i]
    - ["(?<=st)$", i]
    - ["(?<=s)(?=k[oö]$)", i]
    - ["(?<=[nlsr][uy])$", t]
    - ["(?<=ki|aa|ää|ii|ee)$", n]
    - ["ks$", ko]
    - ["ks$", kö]
    - ["(?<=t)sä$", ko]
    - ["(?<=t)sä$", kö]
    - ["(?<=[aoöäu])(?=nen$|s[eit]|tt[aäie])", i]
    - ["(?<=[aeiouyäö]h)(?=[aeiouyäö])", d]
    - ["(?<=[ae]i)(?=[aäe])", d]
    - ["(?<=[aeiouyäö])tt(?=[aeiouyäö])", ts]
    - ["(?<=..)([eiou])\\1(?!.{5})", '\1a']
    - ["(?<=..)([eiyö])\\1(?!.{5})", '\1ä']
  steps: 2
  leaves:
    - Mä olin koko päivän kirjastos enkä ehtiny syödä.
    - Keltanen talo on siel mäen päällä.
    - Pitäis tehä lumityöt ennen iltaa.
  corrects:
    Hallitus ei ole vielä päättäny asiasta.: Hallitus ei ole vielä päättänyt asiasta.
