"""Private: scoring replacements in context, and deciding."""
