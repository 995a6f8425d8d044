"""Write a text as a scanned page in each format, and read it back with a real XML parser."""

from html import escape
from xml.etree import ElementTree

LETTER, LINE = 10, 30  # pixels


def _laid_out(text):
    """Yield each paragraph as its lines, each a list of (id, word, box)."""
    number = top = 0
    for paragraph in text.split("\n\n"):
        lines = []
        for line in paragraph.split("\n"):
            words, left, top = [], 0, top + LINE
            for word in line.split():
                number, right = number + 1, left + LETTER * len(word)
                words.append((f"w{number}", escape(word), (left, top, right, top + 20)))
                left = right + LETTER
            lines.append(words)
        yield lines


def hocr(text, confidence=lambda word: 90):
    def word(name, text, box):
        title = f"bbox {' '.join(map(str, box))}; x_wconf {confidence(text)}"
        return f"\n   <span class='ocrx_word' id='{name}' title='{title}'>{text}</span>"

    def line(words):
        return f"\n  <span class='ocr_line'>{''.join(word(*one) for one in words)}\n  </span>"

    body = "".join(f"\n <p class='ocr_par'>{''.join(map(line, lines))}\n </p>" for lines in _laid_out(text))
    return f"<html><title>Tlie</title><body><div class='ocr_page'>{body}\n</div></body></html>\n"


def alto(text):
    def word(name, text, box):
        place = f'HPOS="{box[0]}" VPOS="{box[1]}" WIDTH="{box[2] - box[0]}" HEIGHT="20"'
        return f'\n   <String ID="{name}" {place} WC="0.9" CONTENT="{text}"/>'

    def line(words):
        return f"\n  <TextLine>{'<SP/>'.join(word(*one) for one in words)}\n  </TextLine>"

    body = "".join(
        f'\n <TextBlock ID="b{number}">{"".join(map(line, lines))}\n </TextBlock>'
        for number, lines in enumerate(_laid_out(text))
    )
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#"><Layout>'
        f'<Page ID="p" PHYSICAL_IMG_NR="1"><PrintSpace>{body}\n</PrintSpace></Page></Layout></alto>\n'
    )


def page(text):
    def element(tag, name, box, inside, text):
        left, top, right, bottom = box
        coords = f'<Coords points="{left},{top} {right},{top} {right},{bottom} {left},{bottom}"/>'
        return (
            f'\n<{tag} id="{name}">{coords}{inside}<TextEquiv><Unicode>{text}</Unicode></TextEquiv></{tag}>'
        )

    def text_of(words):
        return " ".join(word for _, word, _ in words)

    def line(words):
        inside = "".join(element("Word", name, box, "", word) for name, word, box in words)
        return element("TextLine", f"l{words[0][0]}", (0, 0, 999, 999), inside, text_of(words))

    body = "".join(
        element(
            "TextRegion",
            f"r{number}",
            (0, 0, 999, 999),
            "".join(map(line, lines)),
            "\n".join(map(text_of, lines)),
        )
        for number, lines in enumerate(_laid_out(text))
    )
    dates = "<Created>2020-01-01T00:00:00</Created><LastChange>2020-01-01T00:00:00</LastChange>"
    return (
        '<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">'
        f"<Metadata><Creator>Tlie</Creator>{dates}</Metadata>"
        f'<Page imageFilename="a.png" imageWidth="999" imageHeight="999">{body}\n</Page></PcGts>\n'
    )


WRITERS = {"hocr": hocr, "alto": alto, "page": page}


def words_of(markup, source):
    """Return each line's words, as (text, left, right)."""
    root = ElementTree.fromstring(source.encode())
    ids = [value for element in root.iter() if (value := element.get("id") or element.get("ID"))]
    assert len(ids) == len(set(ids))
    if markup == "hocr":
        return [
            [
                ("".join(word.itertext()), *map(int, word.get("title").split(";")[0].split()[1::2]))
                for word in line
            ]
            for line in root.iterfind(".//*[@class='ocr_line']")
        ]
    return [
        list(map(_alto_word, line.findall("{*}String"))) or list(map(_page_word, line.findall("{*}Word")))
        for line in root.iterfind(".//{*}TextLine")
    ]


def _alto_word(word):
    return word.get("CONTENT"), int(word.get("HPOS")), int(word.get("HPOS")) + int(word.get("WIDTH"))


def _page_word(word):
    xs = [int(point.split(",")[0]) for point in word.find("{*}Coords").get("points").split()]
    return word.findtext("{*}TextEquiv/{*}Unicode"), min(xs), max(xs)


def text_of(markup, source):
    return "\n".join(" ".join(word for word, *_ in line) for line in words_of(markup, source))
