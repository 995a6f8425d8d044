# Spellings that are not standard, but are written on purpose. packs/deliberate.py explains the fields.
# Model-written.
eu.spanish_loan:
  note: It is a loan from Spanish.
  text_types: [typed]
  is_foreign: true
  # A Spanish verb in -ar takes -atu, and a noun takes the Basque endings.
  sure:
    - ["^(.{3,})(?:atu(?:ko|ta|z|a|ak)?|atze(?:n|ko|ra|a|an))$", '\1ar']
    - ["^(.{4,}a)(?:k|n|ra|ko|tik|ren|rekin|ri)$", '\1']
    - ["^(.{4,}[eo])(?:a|ak|an|ra|ko|tik|aren|arekin|ari|etan)$", '\1']
  # The same sounds in Spanish spelling.
  respellings: [[tx, ch], ["k(?=[ei])", qu], ["k(?![ei])", c], ["z(?=[ei])", c], ["g(?=[ei])", gu], ["n(?=[bp])", m],
    [b, v], ["(?<=[nl])t(?=[sz])", ""], ["^erre", re]]
  leaves:
    - Gaur etxean zenatu dugu.
    - Lehengusuekin kedatu naiz.
    - Uda osoa playan eman genuen.
  corrects:
    Gobernuak lege berria onrtu du.: Gobernuak lege berria onartu du.
