class Embedding:
    words: dict[str, int]
    stems: int
    endings: int
    size: int
    def __init__(self, words: list[str], stems: int, endings: int) -> None: ...
    def rows(self, key: str, kind: int, shape: int, is_known: bool) -> list[int]: ...
