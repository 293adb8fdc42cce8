"""Trains the network behind Hornbook's tags, dependencies and names."""

from pathlib import Path

PROJECT = Path(__file__).parents[2]
