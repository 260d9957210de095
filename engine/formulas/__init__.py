"""One formula from tree to dimension, code and print."""
