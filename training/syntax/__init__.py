"""Trains the network behind Hornbook's tags, dependencies and names."""
