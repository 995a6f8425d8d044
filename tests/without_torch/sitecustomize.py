"""Hide PyTorch from the processes that tests start. spaCy would import it in each, which takes seconds."""

import sys

sys.modules["torch"] = None
