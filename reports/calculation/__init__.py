"""What a calculation report says: a trace to the blocks of a document."""
