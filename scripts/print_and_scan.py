"""Make training pairs for the ocr profile: print clean text, degrade it, and read it with Tesseract."""

import argparse
import io
import json
import os
import random
import subprocess
import textwrap
from collections.abc import Iterator
from pathlib import Path

import numpy
from PIL import Image, ImageDraw, ImageFilter, ImageFont
from recipe_sources import read_recipe, text_files

from spacy_normalizer.training.corpus import divide

FONTS = (
    "LiberationSerif-Regular.ttf",
    "LiberationSerif-Regular.ttf",
    "LiberationSans-Regular.ttf",
    "LiberationSerif-Italic.ttf",
    "DejaVuSerif.ttf",
    "DejaVuSans.ttf",
    "FreeSerif.ttf",
)
LINES_PER_PAGE = 24
LINES_PER_EXAMPLE = 6


def pages(paragraphs: list[str]) -> Iterator[list[str]]:
    lines: list[str] = []
    for start in range(0, len(paragraphs), 10):
        lines += textwrap.wrap(" ".join(paragraphs[start : start + 10]), 76, break_on_hyphens=False)
    for start in range(0, len(lines) - LINES_PER_PAGE, LINES_PER_PAGE):
        yield lines[start : start + LINES_PER_PAGE]


def worn_print(lines: list[str], blur: float, rng: random.Random) -> bytes:
    size = rng.randint(15, 24)
    font = ImageFont.truetype(rng.choice(FONTS), size)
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
    image = io.BytesIO()
    Image.fromarray(pixels.clip(0, 255).astype(numpy.uint8)).save(image, "PPM")
    return image.getvalue()


def read_page(image: bytes, language: str) -> list[str]:
    command = ["tesseract", "stdin", "stdout", "-l", language, "--psm", "6", "-c", "tessedit_do_invert=0"]
    done = subprocess.run(
        command, input=image, capture_output=True, check=True, env=os.environ | {"OMP_THREAD_LIMIT": "1"}
    )
    return [line for line in done.stdout.decode().splitlines() if line.strip()]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("langs", nargs="+")
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument("--work", type=Path, default=Path("work"))
    args = parser.parse_args()
    args.work.mkdir(parents=True, exist_ok=True)
    for lang in args.langs:
        recipe, rng = read_recipe(lang), random.Random(0)
        if "printed" not in recipe:  # English has real scans
            continue
        held_out = list(
            pages([line for file in text_files(lang, recipe, args.data) for line in divide(file)[1]])
        )
        with (args.work / f"{lang}-printed.train.jsonl").open("w", encoding="utf-8") as output:
            for lines in rng.sample(held_out, min(len(held_out), recipe["printed"]["pages"])):
                scanned = read_page(
                    worn_print(lines, recipe["printed"]["blur"], rng), recipe["printed"]["tesseract"]
                )
                for start in range(0, len(lines) if len(scanned) == len(lines) else 0, LINES_PER_EXAMPLE):
                    text, gold = (
                        "\n".join(page[start : start + LINES_PER_EXAMPLE]) for page in (scanned, lines)
                    )
                    print(
                        json.dumps({"text": text, "gold": gold}, ensure_ascii=False), file=output, flush=True
                    )


if __name__ == "__main__":
    main()
