"""Turn a spoken message into an entry, and entries into a site."""
