"""Make training pairs for the ocr profile: print clean text, degrade it, and read it with Tesseract."""

import io
import json
import os
import random
import subprocess
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy
from PIL import Image, ImageDraw, ImageFilter, ImageFont
from rapidfuzz.distance import Levenshtein

from ..evaluation.examples import read_examples
from ..packs.arrays import replace_file
from .corpus import divide
from .recipe import Recipe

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
)
_HELD_OUT_FONTS = ("FreeSerif.ttf", "FreeSerifItalic.ttf", "FreeSans.ttf", "FreeMonoBold.ttf")
_HELD_OUT_PAGES = 12
# How dark a blurred pixel must be to take ink, as a share of the darkest ones; a photograph keeps its greys.
# A recipe's `wear` says how often each is drawn.
_WEAR = {"photographed": None, "faded": 0.6, "blotted": 0.3}
_BLUR_BEFORE_INK = 0.8
_LINES_PER_PAGE = 24
_LINES_PER_EXAMPLE = 6
_ILLEGIBLE = 0.2  # the share of misread characters


def _pages(paragraphs: list[str]) -> Iterator[list[str]]:
    lines: list[str] = []
    for start in range(0, len(paragraphs), 10):
        lines += textwrap.wrap(" ".join(paragraphs[start : start + 10]), 76, break_on_hyphens=False)
    for start in range(0, len(lines) - _LINES_PER_PAGE, _LINES_PER_PAGE):
        yield lines[start : start + _LINES_PER_PAGE]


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


def _read_page(image: bytes, language: str) -> list[str]:
    command = ["tesseract", "stdin", "stdout", "-l", language, "--psm", "6", "-c", "tessedit_do_invert=0"]
    done = subprocess.run(
        command, input=image, capture_output=True, check=True, env=os.environ | {"OMP_THREAD_LIMIT": "1"}
    )
    return [line for line in done.stdout.decode().splitlines() if line.strip()]


def print_and_scan(recipe: Recipe) -> None:
    """Write the set LANG-printed into the work folder. Its dev part has other text, in other fonts."""
    if not (plan := recipe.plan.get("printed")):
        return
    train = [line for file in recipe.texts for line in divide(file)[1]]
    dev = [
        example.gold for example in read_examples(recipe.data / "errors" / f"{recipe.lang}-clean.dev.jsonl")
    ]
    for split, text, fonts, count in (
        ("train", train, _FONTS, plan["pages"]),
        ("dev", dev, _HELD_OUT_FONTS, _HELD_OUT_PAGES),
    ):
        rng, rows, pages = random.Random(0), [], list(_pages(text))
        for lines in rng.sample(pages, min(len(pages), count)):
            scanned = _read_page(_worn_print(lines, fonts, plan, rng), plan["tesseract"])
            for start in range(0, len(lines) if len(scanned) == len(lines) else 0, _LINES_PER_EXAMPLE):
                read, gold = (
                    "\n".join(page[start : start + _LINES_PER_EXAMPLE]) for page in (scanned, lines)
                )
                if Levenshtein.normalized_distance(read, gold) < _ILLEGIBLE:
                    rows.append(json.dumps({"text": read, "gold": gold}, ensure_ascii=False) + "\n")
        replace_file(recipe.work / f"{recipe.lang}-printed.{split}.jsonl", "".join(rows).encode())
