"""The exceptions of this package."""


class Error(RuntimeError):
    """tilegl could not do what was asked. The message says why."""


class DriverConflictError(Error):
    """Another OpenGL driver was loaded before `activate` was called."""


class MismatchError(AssertionError):
    """A picture is not its golden image."""
