"""The workbench: pages in a browser over the same engine and reports."""
