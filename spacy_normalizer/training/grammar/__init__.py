"""Train the edit tagger and fit its ranker."""
