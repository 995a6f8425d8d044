"""`--lang` with several languages."""

WRONG, RIGHT = "I recieved the letter.", "I received the letter."
MAL, BIEN = "El camion llego tarde a la estacion.", "El camión llegó tarde a la estación."
FRENCH = "Nous avons reçu votre lettre et nous vous remercions de votre confiance."


def test_each_file_goes_to_its_own_pack(cli, tmp_path):
    result = cli("fix --in-place .", {"en.md": WRONG, "es.md": MAL, "fr.md": FRENCH}, lang="en,es")
    assert [path.read_text("utf-8") for path in sorted(tmp_path.iterdir())] == [RIGHT, BIEN, FRENCH]
    notes = [line for line in result.err.splitlines() if "another language" in line]
    assert result.status == 0 and len(notes) == 1 and notes[0].startswith("fr.md")


def test_each_row_goes_to_its_own_pack_in_any_worker(cli):
    result = cli("fix --field text --jobs 2 a.csv", {"a.csv": f"text\n{WRONG}\n{MAL}\n"}, lang="es,en")
    assert result.out == f"text\n{RIGHT}\n{BIEN}\n"


def test_a_settings_file_may_list_languages(cli):
    files = {".spacy-normalizer.toml": 'lang = ["es", "en-GB"]', "a.txt": "The color is red.\n", "b.txt": MAL}
    assert cli("fix a.txt b.txt", files, lang=None).out == f"The colour is red.\n{BIEN}"


def test_unknown_words_are_those_of_each_texts_language(cli):
    files = {"a.txt": "We restarted the zorblet.", "b.txt": "Mañana reiniciamos el frobulador con ellos."}
    assert cli("check --unknown-words .", files, lang="en,es").out == "frobulador\t1\nzorblet\t1\n"


def test_a_command_for_one_language_refuses_several(cli):
    for command in "evaluate a.jsonl", "fill 'A _ day.'", "train out --adapt --words a.jsonl":
        result = cli(command, {"a.jsonl": '{"text": "a", "gold": "a"}\n'}, lang="en,es")
        assert result.status == 2 and "Name one language" in result.err
