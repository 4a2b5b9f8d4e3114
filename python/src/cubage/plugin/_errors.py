"""The exceptions that an algorithm raises or meets."""


class NotApplicable(Exception):
    """Raise this, with the reason, to refuse an instance. A refusal is no failure."""


class Cancelled(BaseException):
    """Cubage has ended the run. It is no Exception, so that `except Exception` lets it pass."""


class LPError(Exception):
    """A linear program could not be solved."""


class InvalidLP(LPError):
    """A row, a column or an index is malformed. The program stays as it was."""


class Infeasible(LPError):
    """No values meet the bounds. The program may be changed and solved again."""


class Unbounded(LPError):
    """The objective has no limit. The program may be changed and solved again."""
