"""Private: grammar candidates, agreement, and the exercises."""
