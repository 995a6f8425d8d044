"""Correct a column of a Spark DataFrame. Needs the `spark` extra."""

import re
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from .limits import LONGEST_RECORD
from .pipeline.normalize import as_key, routers_for

if TYPE_CHECKING:
    from pyspark.sql import Column, DataFrame

__all__ = ["normalize_column"]

_NAME_PART = re.compile(r"`((?:[^`]|``)+)`|([^.`]+)")


def normalize_column(
    frame: "DataFrame", column: str, lang: str | Sequence[str], *, output: str | None = None, **settings: Any
) -> "DataFrame":
    """Add the corrected text of a string column as `output`, by default `COLUMN_normalized`.

    `lang` and `settings` are as for `normalize`. Nulls stay null.
    """
    from pyspark.errors import AnalysisException
    from pyspark.sql.functions import udf
    from pyspark.sql.types import StringType

    reference = _quoted(column) if column in frame.columns else column
    try:
        selected = frame.select(reference).schema.fields[0]
    except AnalysisException as error:
        raise ValueError(
            f"{column!r} does not name one column of the DataFrame, which is {frame.schema.simpleString()}."
        ) from error
    if not isinstance(selected.dataType, StringType):
        raise ValueError(f"The column {column!r} holds {selected.dataType.simpleString()}, not strings.")
    lang, config = as_key(lang, settings)
    routers_for(lang, config)  # a wrong setting is refused here, not in a worker when the job runs
    normalized = udf(partial(_normalize, lang, config), StringType(), useArrow=False)(reference)
    if output is None:
        return frame.withColumn(f"{selected.name}_normalized", normalized)
    return _with_output(frame, output, normalized)


def _with_output(frame: "DataFrame", output: str, value: "Column") -> "DataFrame":
    """Write a field of a struct if `output` leads into one, and otherwise a column."""
    from pyspark.errors import AnalysisException

    parts = [quoted.replace("``", "`") or bare for quoted, bare in _NAME_PART.findall(output)]
    if not parts:
        raise ValueError(f"`output` must be the name of a column, not {output!r}.")
    outer = [name for name in frame.columns if name.lower() == parts[0].lower()]
    if output in frame.columns or len(parts) == 1 or not outer:
        return frame.withColumn(parts[0] if output == _quoted(parts[0]) else output, value)
    name = parts[0] if parts[0] in outer else outer[0]
    try:
        return frame.withColumn(
            name, frame[_quoted(name)].withField(".".join(map(_quoted, parts[1:])), value)
        )
    except AnalysisException as error:
        raise ValueError(
            f"The `output` {output!r} lies in no struct of {frame.schema.simpleString()}."
        ) from error


def _quoted(name: str) -> str:
    return "`" + name.replace("`", "``") + "`"


# Spark sends the function by name and keeps its Python workers between tasks, so each loads a pipeline once.
def _normalize(lang: str, config: str, text: str | None) -> str | None:
    if not text:
        return text
    if len(text) > LONGEST_RECORD:
        raise ValueError(
            f"The value that begins {text[:40]!r} has {len(text):,} characters, and the limit is "
            f"{LONGEST_RECORD:,}. Split such values or filter them out."
        )
    return routers_for(lang, config).corrected([text])[0]
