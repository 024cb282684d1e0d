"""Written by `deno task lists`. Do not edit."""

__version__ = "0.1.0"
