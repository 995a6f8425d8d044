# Spellings that are not standard, but are written on purpose. packs/deliberate.py explains the fields.
# Model-written.
es.gender_neutral:
  note: It is a gender-neutral form.
  text_types: [typed, chat]
  # The ending -x or -e stands for both -o and -a. Before e, the sounds of c and g are written qu and gu.
  sure:
    - ["^(.{3,})x$", '\1o', '\1a']
    - ["^(.+)xs$", '\1os', '\1as']
    - ["^(.+[dlnrs])xs$", '\1es', '\1as']
    - ["^(.{3,})es$", '\1os', '\1as']
    - ["^(.{2,})ques$", '\1cos', '\1cas']
    - ["^(.{2,})gues$", '\1gos', '\1gas']
  likely:
    - ["^(.{3,})e$", '\1o', '\1a']
    - ["^(.{2,})que$", '\1co', '\1ca']
    - ["^(.{2,})gue$", '\1go', '\1ga']
  likely_words: [le, les, une, unes, elle, elles]
  leaves:
    - Estimadxs socixs, la cuota sube en enero.
    - Les abueles llegaron temprano.
    - Une enfermere me atendió enseguida.
  corrects:
    El edificio es muy antigue y necesita obras.: El edificio es muy antiguo y necesita obras.
