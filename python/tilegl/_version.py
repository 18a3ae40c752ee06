"""The version. Building the wheel replaces this file with one that has the driver's."""

__version__: str = "0"
