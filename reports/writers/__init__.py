"""One writer for each file format. None of them decides what a report says."""
