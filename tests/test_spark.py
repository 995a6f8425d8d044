import os
import shutil
import sys

import pytest

from spacy_normalizer.limits import LONGEST_RECORD
from spacy_normalizer.spark import normalize_column

sql = pytest.importorskip("pyspark.sql")
if not (shutil.which("java") or os.environ.get("JAVA_HOME")):
    pytest.skip("Spark needs Java", allow_module_level=True)

WRONG, RIGHT = "I recieved the letter.", "I received the letter."


@pytest.fixture(scope="module")
def spark(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SPARK_LOCAL_IP", "127.0.0.1")
        patch.setenv("PYSPARK_PYTHON", sys.executable)
        session = (
            sql.SparkSession.builder.master("local[2]")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.ui.enabled", "false")
            .config("spark.sql.warehouse.dir", str(tmp_path_factory.mktemp("warehouse")))
            .getOrCreate()
        )
        yield session
        session.stop()


def test_a_column_is_corrected_and_each_worker_loads_the_pipeline_once(spark):
    def loads(_):
        from spacy_normalizer.pipeline.normalize import routers_for

        return routers_for.cache_info().misses

    rows = list(enumerate([WRONG, None, "", "你好"] * 6))
    frame = spark.createDataFrame(spark.sparkContext.parallelize(rows, 6), "id int, text string")
    result = normalize_column(frame, "text", "en")
    result = result.withColumn("loads", sql.functions.udf(loads, "int", useArrow=False)("text_normalized"))
    assert [tuple(row) for row in result.collect()] == [
        (number, text, RIGHT if text == WRONG else text, 1) for number, text in rows
    ]


def test_settings_and_a_nested_column_and_an_output_name(spark):
    frame = spark.createDataFrame([((f"{WRONG} It was a beautifull day.",),)], "post struct<body: string>")
    result = normalize_column(frame, "post.body", "en", output="clean", words=["recieved"])
    assert result.columns == ["post", "clean"]
    assert result.collect()[0].clean == f"{WRONG} It was a beautiful day."


@pytest.mark.parametrize(
    ("output", "post"),
    [
        ("post.body", {"body": RIGHT, "id": 1}),
        ("post.clean", {"body": WRONG, "id": 1, "clean": RIGHT}),
    ],
)
def test_a_nested_output_is_written_into_its_struct(spark, output, post):
    frame = spark.createDataFrame([((WRONG, 1),), (None,)], "post struct<body: string, id: int>")
    rows = normalize_column(frame, "post.body", "en", output=output).collect()
    assert [row.asDict(recursive=True) for row in rows] == [{"post": post}, {"post": None}]


def test_each_row_goes_to_the_pack_of_its_language(spark):
    frame = spark.createDataFrame([(WRONG,), ("El camion es rojo.",)], "text string")
    rows = normalize_column(frame, "text", ["en", "es"]).collect()
    assert [row.text_normalized for row in rows] == [RIGHT, "El camión es rojo."]


def test_a_column_may_have_a_dot_in_its_name(spark):
    frame = spark.createDataFrame([(WRONG,)], "`a.b` string")
    assert normalize_column(frame, "a.b", "en-GB", output="a.b").collect()[0].asDict() == {"a.b": RIGHT}


@pytest.mark.parametrize(
    ("column", "lang", "settings", "cause"),
    [
        ("id", "en", {}, "holds int, not strings"),
        ("txet", "en", {}, "'txet' does not name one column.*text:string"),
        ("text", "en", {"treshold": 1}, "Unknown setting"),
        ("text", "en", {"output": "id.clean"}, "lies in no struct"),
        ("text", "zz", {}, "no built-in pack"),
        ("text", "en", {"profile": "poetry"}, "Unknown profile"),
        ("text", "en", {"threshold": 2}, "from 0 to 1"),
    ],
)
def test_a_mistake_is_refused_before_the_job_runs(spark, column, lang, settings, cause):
    with pytest.raises(ValueError, match=cause):
        normalize_column(spark.createDataFrame([], "id int, text string"), column, lang, **settings)


def test_a_value_over_the_limit_is_refused_by_name(spark):
    from pyspark.errors import PythonException

    frame = spark.range(1, numPartitions=1).selectExpr(f"repeat('ab', {LONGEST_RECORD}) AS text")
    with pytest.raises(PythonException, match="begins 'abab.* the limit is 1,000,000"):
        normalize_column(frame, "text", "en").collect()
