"""Print the tables of docs/evaluation.md and docs/language-model.md."""

import argparse
from pathlib import Path

from spacy_normalizer.evaluation import dev_tables, exercises
from spacy_normalizer.training import ablation

TABLES = {"accuracy": dev_tables.tables, "ablation": ablation.tables, "exercises": exercises.tables}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", choices=list(TABLES))
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument(
        "--language-model", nargs=2, metavar=("LANG", "MODEL"), help="print only what it buys"
    )
    args = parser.parse_args()
    if args.language_model:
        print(dev_tables.with_model(args.data, *args.language_model))
    else:
        print(TABLES[args.tables](args.data))
