"""Pack boxes into containers, with a verified plan and a proven bound."""

from ._version import __version__

__all__ = ["__version__"]
