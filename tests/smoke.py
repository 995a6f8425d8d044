"""Check an installed wheel: each pack in spaCy, and the command on a folder."""

import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

import spacy

SENTENCES = {
    "en": ("We recieved the parcel today.", "We received the parcel today."),
    "es": ("El camion llego tarde a la estacion.", "El camión llegó tarde a la estación."),
    "fi": ("Kirjasto on avoinna huomena.", "Kirjasto on avoinna huomenna."),
    "eu": (
        "Gaur eguraldi ona egiten du hemen, eta etxrea joango naiz.",
        "Gaur eguraldi ona egiten du hemen, eta etxera joango naiz.",
    ),
}


def check_components():
    for lang, (wrong, right) in SENTENCES.items():
        nlp = spacy.blank(lang)
        nlp.add_pipe("normalizer")  # by its entry point, as nothing has imported the package
        assert (corrected := nlp(wrong)._.normalized_text) == right, ascii(corrected)
    installed = Path(sys.modules["spacy_normalizer"].__file__).resolve()
    assert Path(sys.prefix).resolve() in installed.parents, f"{installed} is not the installed package"


def check_command(folder):
    program = Path(sysconfig.get_path("scripts"), "spacy-normalizer")
    wrong, right = SENTENCES["es"]
    page = folder / "guía.md"
    page.write_text(f"# Aviso\n\n{wrong} `estacion`\n", "utf-8")
    for command, status in ("check", 1), ("fix --in-place", 0), ("check", 0):
        done = subprocess.run(
            [program, *command.split(), "--lang", "es", "."], cwd=folder, capture_output=True
        )
        assert done.returncode == status, done
    assert page.read_text("utf-8") == f"# Aviso\n\n{right} `estacion`\n"


if __name__ == "__main__":
    check_components()
    with tempfile.TemporaryDirectory() as scratch:
        check_command(Path(scratch))
    print(f"The installed package corrects {', '.join(SENTENCES)}.")
