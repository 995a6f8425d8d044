"""Contextual text correction as spaCy components."""
