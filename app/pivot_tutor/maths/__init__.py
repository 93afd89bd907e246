"""Exact mathematics, with no words and no I/O. Each topic has a folder; the files beside them serve all."""
