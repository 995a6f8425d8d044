"""Private: the edit tagger, its ranker, the patterns, and the messages of `learner`."""
