"""The command line and the local web page. No engineering lives here."""
