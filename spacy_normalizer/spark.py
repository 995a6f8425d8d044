"""Correct a column of a Spark DataFrame. Needs the `spark` extra."""

import json
import os
from functools import lru_cache, partial
from typing import TYPE_CHECKING, Any

from .cli.pipeline import StreamCorrector
from .limits import LONGEST_RECORD
from .text.edits import apply

if TYPE_CHECKING:
    from pyspark.sql import DataFrame

__all__ = ["normalize_column"]


def normalize_column(
    frame: "DataFrame", column: str, lang: str, *, output: str | None = None, **settings: Any
) -> "DataFrame":
    """Add the corrected text of a string column as `output`, by default `COLUMN_normalized`.

    `settings` are those of the `normalizer` component. Nulls stay null.
    """
    from pyspark.sql.functions import udf
    from pyspark.sql.types import StringType

    selected = frame.select(column).schema.fields[0]
    if not isinstance(selected.dataType, StringType):
        raise ValueError(f"The column {column!r} holds {selected.dataType.simpleString()}, not strings.")
    config = json.dumps(settings, sort_keys=True, default=os.fspath)
    _corrector(lang, config)  # a wrong setting is refused here, not in a worker when the job runs
    normalize = udf(partial(_normalize, lang, config), StringType(), useArrow=False)
    return frame.withColumn(output or f"{selected.name}_normalized", normalize(column))


# Spark sends the function by name and keeps its Python workers between tasks, so each loads a pipeline once.
@lru_cache(maxsize=8)
def _corrector(lang: str, config: str) -> StreamCorrector:
    return StreamCorrector(lang, json.loads(config))


def _normalize(lang: str, config: str, text: str | None) -> str | None:
    if not text:
        return text
    if len(text) > LONGEST_RECORD:
        raise ValueError(
            f"The value that begins {text[:40]!r} has {len(text):,} characters, and the limit is "
            f"{LONGEST_RECORD:,}. Split such values or filter them out."
        )
    return apply(text, _corrector(lang, config)([text])[0])
