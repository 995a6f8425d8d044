"""Print the tables of docs/evaluation.md, docs/scans.md and docs/language-model.md."""

import argparse
from pathlib import Path

from spacy_normalizer.evaluation import dev_tables, exercises
from spacy_normalizer.training import ablation, scan_tables

TABLES = {"accuracy": dev_tables.tables, "ablation": ablation.tables, "exercises": exercises.tables}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", choices=[*TABLES, "scans"])
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument(
        "--language-model", nargs=2, metavar=("LANG", "MODEL"), help="print only what it buys"
    )
    parser.add_argument("--work", type=Path, default=Path("work"), help="has the printed sets, for `scans`")
    args = parser.parse_args()
    if args.language_model:
        print(dev_tables.with_model(args.data, *args.language_model))
    elif args.tables == "scans":
        print(scan_tables.tables(args.data, args.work))
    else:
        print(TABLES[args.tables](args.data))
