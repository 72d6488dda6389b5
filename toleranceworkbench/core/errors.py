"""The one exception that means "refused"."""

from __future__ import annotations

from .language import say


class ToleranceError(ValueError):
    """An input that cannot be used. The message names the cause and the way out."""

    def __init__(self, template: str, /, **values: object) -> None:
        super().__init__(say(template, **values) if values else _untouched(template))


def _untouched(message: str) -> str:
    # Without values the message is final, and any braces in it are the user's own text.
    return say(message.replace("{", "{{").replace("}", "}}"))


def quoted(value: object) -> str:
    """A user's value, short enough to repeat in a message."""
    text = " ".join(str(value).split())
    return f"“{text[:40]}…”" if len(text) > 40 else f"“{text}”"
