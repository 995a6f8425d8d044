"""All that depends on spaCy's private parts. tests/test_spacy_internals.py fails when one of them changes.

Three of spaCy's methods have no hook where we need one, and are wrapped. Each wrapper passes on untouched
whatever does not concern our components.
"""

import struct
from collections.abc import Callable, Collection, Iterable
from contextvars import ContextVar
from functools import wraps
from typing import Any, NamedTuple

import catalogue
import srsly
from spacy.language import Language
from spacy.scorer import Scorer
from spacy.tokens import Doc, SpanGroup
from spacy.training import Example
from spacy.util import registry

Config = dict[str, Any]

_STORED_SPAN = struct.Struct(">QQQllll")
_is_from_config = ContextVar("is_from_config", default=False)


class StoredSpan(NamedTuple):
    start_char: int
    end_char: int
    label: int
    span_id: int
    kb_id: int


def give_up_names_on_request(factories: Collection[Callable[..., Any]], names: Collection[str]) -> None:
    """Let an app register one of these names after we have. spaCy would refuse that with E004."""
    register = Language.factory.__func__  # type: ignore[attr-defined]

    @wraps(register)
    def factory(cls: type[Language], name: str, *args: Any, **options: Any) -> Any:
        # A factory for one language has a name of its own, and wins over ours anyway.
        if cls.lang is None and name in names and _factory_named(name) in factories:
            del catalogue.REGISTRY[(*registry.factories.namespace, name)]
        return register(cls, name, *args, **options)

    Language.factory = classmethod(factory)  # type: ignore[assignment, method-assign]


def edit_configs(
    factories: Collection[Callable[..., Any]], edit: Callable[[Config, Config, bool], tuple[Config, Config]]
) -> None:
    """Edit a config before one of these factories gets it and spaCy stores it.

    `edit` gets the config, the same before its variables were filled in (empty if the user adds the pipe),
    and whether spaCy took the two to be in a config file's syntax. It returns the two configs to use.
    """
    create = Language.create_pipe

    @wraps(create)
    def create_pipe(self: Language, factory_name: str, *args: Any, **options: Any) -> Any:
        found = _factory_named(self.get_factory_name(factory_name)) or _factory_named(factory_name)
        config, raw = options.get("config", {}), options.get("raw_config") or {}
        if found not in factories or not isinstance(config, dict):
            return create(self, factory_name, *args, **options)
        # Only `from_config` gives a raw config. One in a file's syntax is parsed anew, into new strings.
        is_from_file = bool(raw) and raw.get("factory") is not factory_name
        options["config"], options["raw_config"] = edit(config, raw, is_from_file)
        token = _is_from_config.set(bool(raw))
        try:
            return create(self, factory_name, *args, **options)
        finally:
            _is_from_config.reset(token)

    Language.create_pipe = create_pipe  # type: ignore[method-assign]


def is_made_from_config() -> bool:
    """Tell, inside a factory, whether a pipeline's config asks for the component, and not `add_pipe`."""
    return _is_from_config.get()


def _factory_named(name: object) -> Callable[..., Any] | None:
    return registry.factories.get(name) if isinstance(name, str) and name in registry.factories else None


def edit_examples_before_scoring(edit: Callable[[Example], Example]) -> None:
    """`Scorer.score` scores the tokenizer before it asks any component, and refuses a changed text."""
    score = Scorer.score

    @wraps(score)
    def score_edited(self: Scorer, examples: Iterable[Example], **options: Any) -> dict[str, Any]:
        return score(self, list(map(edit, examples)), **options)

    Scorer.score = score_edited  # type: ignore[method-assign]


def copy_context(source: Doc, target: Doc) -> None:
    """Carry over what `nlp.pipe(as_tuples=True)` pairs with a Doc."""
    target._context = source._context  # type: ignore[attr-defined]


def extensions_set_on_parts(doc: Doc) -> set[str]:
    """Return the names of the extensions that have a value on some token or span."""
    keys = (key for key in doc.user_data if isinstance(key, tuple) and len(key) > 3 and key[0] == "._.")
    return {key[1] for key in keys if key[2] is not None}


def stored_spans(group: SpanGroup) -> list[StoredSpan]:
    """Read a group's spans without making them, which fails for one that lies beyond the last token."""
    rows = map(_STORED_SPAN.unpack, srsly.msgpack_loads(SpanGroup.to_bytes(group))["spans"])
    return [StoredSpan(start, end, label, span_id, kb_id) for span_id, kb_id, label, _, _, start, end in rows]
