"""Views for a terminal. Users' text is never read as markup."""
