"""The program's version. It stands here so that `--version` need not import the engine."""

VERSION = "0.2.0"
