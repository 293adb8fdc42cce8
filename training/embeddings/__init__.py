"""Distils static word vectors from a sentence encoder."""
