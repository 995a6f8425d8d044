"""Private: the Cython modules compiled from ext/."""
