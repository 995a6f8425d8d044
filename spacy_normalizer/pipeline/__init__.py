"""Private: the spaCy components. They are reached through `nlp.add_pipe`."""
