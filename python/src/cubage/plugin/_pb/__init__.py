"""The messages of the plugin protocol. `make generate` writes the rest of this folder."""
