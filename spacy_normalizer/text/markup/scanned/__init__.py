"""What hOCR, ALTO and PAGE have in common: words in boxes, in lines, in blocks."""
