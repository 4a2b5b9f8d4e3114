# `make dist` writes the release's version here, in its copy of the package.
__version__ = "0.dev0"
