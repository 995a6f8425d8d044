"""Make training pairs for the ocr profile: print clean text, degrade it, and read it with Tesseract."""

import io
import json
import os
import random
import subprocess
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy
from PIL import Image, ImageDraw, ImageFilter, ImageFont
from rapidfuzz.distance import Levenshtein

from ..evaluation.examples import read_examples
from ..packs.arrays import replace_file
from .corpus import divide
from .recipe import Recipe
from .typesetting import set_lines

_FONTS = (
    "LiberationSerif-Regular.ttf",
    "LiberationSerif-Regular.ttf",
    "LiberationSerif-Bold.ttf",
    "LiberationSerif-Italic.ttf",
    "LiberationSans-Regular.ttf",
    "LiberationSansNarrow-Regular.ttf",
    "LiberationMono-Regular.ttf",
    "DejaVuSerif.ttf",
    "DejaVuSerifCondensed.ttf",
    "DejaVuSans.ttf",
    "C059-Roman.otf",
    "P052-Roman.otf",
    "OldStandard-Regular.ttf",
)
_HELD_OUT_FONTS = (
    "FreeSerif.ttf",
    "FreeSerifItalic.ttf",
    "FreeSans.ttf",
    "FreeMonoBold.ttf",
    "LinLibertine_R.otf",
    "URWBookman-Light.otf",
)
_HELD_OUT_PAGES = 18
_WIDTHS = (44, 76, 76)  # of a column and of a page, in characters
_HYPHENATED = 0.5  # the share of pages
# How dark a blurred pixel must be to take ink, as a share of the darkest ones; a photograph keeps its greys.
# A recipe's `wear` says how often each is drawn.
_WEAR = {"photographed": None, "faded": 0.6, "blotted": 0.3}
_BLUR_BEFORE_INK = 0.8
_LINES_PER_PAGE = 24
_LINES_PER_EXAMPLE = 6
_ILLEGIBLE = 0.2  # the share of misread characters


class _Page(NamedTuple):
    printed: list[str]
    gold: list[str]  # with each broken word whole


def _pages(paragraphs: list[str], count: int, rng: random.Random) -> Iterator[_Page]:
    words, size = " ".join(paragraphs).split(), _LINES_PER_PAGE * max(_WIDTHS) // 4
    starts = range(0, len(words) - size, size)
    for start in rng.sample(starts, min(len(starts), count)):
        text, hyphenates = " ".join(words[start : start + size]), rng.random() < _HYPHENATED
        printed, gold = set_lines(text, rng.choice(_WIDTHS), hyphenates, rng)
        yield _Page(printed[:_LINES_PER_PAGE], gold[:_LINES_PER_PAGE])


def _worn_print(lines: list[str], fonts: Sequence[str], plan: Mapping[str, Any], rng: random.Random) -> bytes:
    size, (inked,) = rng.randint(15, 24), rng.choices(list(_WEAR.values()), plan["wear"])
    font, blur = (
        ImageFont.truetype(rng.choice(fonts), size),
        plan["blur"] * (_BLUR_BEFORE_INK if inked else 1),
    )
    width = int(max(map(font.getlength, lines))) + 2 * size
    page = Image.new("L", (width, int(size * 1.45 * (len(lines) + 2))), 255)
    for number, line in enumerate(lines, 1):
        ImageDraw.Draw(page).text((size, size * 1.45 * number), line, font=font, fill=0)
    page = page.rotate(rng.uniform(-0.3, 0.3), Image.Resampling.BICUBIC, fillcolor=255)
    pixels = numpy.asarray(
        page.filter(ImageFilter.GaussianBlur(size * rng.uniform(blur, blur + 0.02))), float
    )
    pixels = pixels + numpy.random.default_rng(rng.getrandbits(32)).normal(
        0, rng.uniform(2, 14), pixels.shape
    )
    if inked:
        pixels = 255.0 * (255 - pixels < inked * (255 - numpy.quantile(pixels, 0.01)))
    image = io.BytesIO()
    Image.fromarray(pixels.clip(0, 255).astype(numpy.uint8)).save(image, "PPM")
    return image.getvalue()


def _read_page(image: bytes, language: str) -> list[list[tuple[str, float]]]:
    """Return the words of each line, with the engine's confidence in them."""
    command = [
        "tesseract",
        "stdin",
        "stdout",
        "-l",
        language,
        "--psm",
        "6",
        "-c",
        "tessedit_do_invert=0",
        "tsv",
    ]
    done = subprocess.run(
        command, input=image, capture_output=True, check=True, env=os.environ | {"OMP_THREAD_LIMIT": "1"}
    )
    lines: dict[tuple[str, ...], list[tuple[str, float]]] = {}
    for row in done.stdout.decode().splitlines()[1:]:
        *numbers, confidence, text = row.split("\t")
        for word in text.split():
            lines.setdefault(tuple(numbers[2:5]), []).append((word, round(float(confidence) / 100, 2)))
    return list(lines.values())


def _examples(page: _Page, scanned: list[list[tuple[str, float]]]) -> Iterator[dict[str, Any]]:
    """Cut a page into runs of lines, never inside a word. A page that lost or gained a line is left out."""
    start = 0
    for end in range(1, len(page.gold) + 1) if len(scanned) == len(page.gold) else ():
        is_broken = page.printed[end - 1].split()[-1] != page.gold[end - 1].rpartition(" ")[2]
        if not is_broken and (end - start >= _LINES_PER_EXAMPLE or end == len(page.gold)):
            lines, gold = scanned[start:end], "\n".join(filter(None, page.gold[start:end]))
            text = "\n".join(" ".join(word for word, _ in line) for line in lines)
            if Levenshtein.normalized_distance(text, gold) < _ILLEGIBLE:
                yield {"text": text, "gold": gold, "confidences": [one for line in lines for _, one in line]}
            start = end


def print_and_scan(recipe: Recipe) -> None:
    """Write the set LANG-printed into the work folder. Its dev part has other text, in other fonts."""
    if not (plan := recipe.plan.get("printed")):
        return
    train = [line for file in recipe.texts for line in divide(file)[1]]
    dev = [
        example.gold for example in read_examples(recipe.data / "errors" / f"{recipe.lang}-clean.dev.jsonl")
    ]
    for split, text, fonts, pages in (
        ("train", train, _FONTS, plan["pages"]),
        ("dev", dev, _HELD_OUT_FONTS, {next(iter(plan["pages"])): _HELD_OUT_PAGES}),
    ):
        rng, rows = random.Random(0), []
        models = [model for model, count in pages.items() for _ in range(count)]
        rng.shuffle(models)
        for page, model in zip(_pages(text, len(models), rng), models, strict=False):
            scanned = _read_page(_worn_print(page.printed, fonts, plan, rng), model)
            rows += [json.dumps(row, ensure_ascii=False) + "\n" for row in _examples(page, scanned)]
        recipe.work.mkdir(parents=True, exist_ok=True)
        replace_file(recipe.work / f"{recipe.lang}-printed.{split}.jsonl", "".join(rows).encode())
