"""Private: which words to look at, and which never to touch."""
