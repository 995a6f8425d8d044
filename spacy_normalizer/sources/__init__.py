"""Private: the sources of candidates, a file for each. source.py has their interface."""
