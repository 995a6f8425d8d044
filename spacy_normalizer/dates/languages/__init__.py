"""The built-in date grammars: a module per language, each with a `GRAMMAR`."""
