title: spacy-normalizer
description: >
  Builds and measures the language packs. `demo` needs only the installed package. The other
  workflows need the data folder (`--vars.data FOLDER`) and the tools named in docs/training.md.

vars:
  data: ../shared/data
  packs: spacy_normalizer/packs/data
  work: work
  langs: en es fi eu

workflows:
  demo: [demo-data, demo-train, demo-evaluate]
  evaluation: [evaluate, ablation, exercises]
  speed: [benchmark, scaling, instructions]

commands:
  - name: demo-data
    help: Write a small domain's text, and a faulty version to measure on
    script:
      - python scripts/demo_data.py ${vars.work}/demo
  - name: demo-train
    help: Adapt the English pack to that text
    script:
      - python -m spacy_normalizer train ${vars.work}/demo/pack --lang en --adapt --text ${vars.work}/demo/train.txt
  - name: demo-evaluate
    help: Score the built-in pack, then the adapted one
    script:
      - python -m spacy_normalizer evaluate ${vars.work}/demo/dev.jsonl --lang en
      - python -m spacy_normalizer evaluate ${vars.work}/demo/dev.jsonl --lang en --pack ${vars.work}/demo/pack

  - name: packs
    help: Build every file of the built-in packs from the data folder
    script:
      - python scripts/build_packs.py ${vars.langs} --data ${vars.data} --packs ${vars.packs} --work ${vars.work}
  - name: exercise-weights
    help: Print the weights for choose, inflect and fill
    script:
      - python scripts/fit_weights.py exercises es en --data ${vars.data} --packs ${vars.packs} --work ${vars.work}
      - python scripts/fit_weights.py exercises en --language-model FacebookAI/roberta-base --data ${vars.data} --packs ${vars.packs} --work ${vars.work}
  - name: opinion-weights
    help: Print the weights for `language_model`
    script:
      - python scripts/fit_weights.py opinion en --language-model FacebookAI/roberta-base --data ${vars.data} --packs ${vars.packs} --work ${vars.work}
      - python scripts/fit_weights.py opinion es --language-model FacebookAI/xlm-roberta-base --data ${vars.data} --packs ${vars.packs} --work ${vars.work}

  - name: evaluate
    help: Print accuracy, damage and calibration on the dev sets
    script:
      - python scripts/measure.py accuracy --data ${vars.data}
  - name: ablation
    help: Print what each view is worth
    script:
      - python scripts/measure.py ablation --data ${vars.data}
  - name: exercises
    help: Score choose, inflect and fill
    script:
      - python scripts/measure.py exercises --data ${vars.data}
  - name: downstream
    help: Measure how much correcting helps a tagger, a lemmatizer, NER and a sentiment model
    script:
      - python scripts/benchmarks/downstream.py --data ${vars.data} --plot docs/downstream.png
  - name: handbook
    help: Show `train` on a fifth language and on a domain, with Debian's handbook
    script:
      - python scripts/benchmarks/handbook.py ${vars.work}/handbook

  - name: benchmark
    help: Compare accuracy, speed, load time and memory with other correctors
    script:
      - python scripts/benchmarks/peers.py --data ${vars.data} --plot docs/benchmark.png
      - python scripts/benchmarks/grammar.py --data ${vars.data}
  - name: scaling
    help: Measure the search, workers, long texts and streaming
    script:
      - python scripts/benchmarks/scaling.py --data ${vars.data}
  - name: instructions
    help: Count the instructions for a word, with Valgrind
    script:
      - python scripts/benchmarks/instructions.py --data ${vars.data}
