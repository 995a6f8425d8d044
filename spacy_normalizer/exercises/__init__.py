"""Private: the exercises `choose`, `inflect` and `fill`."""
