"""Carries names through Espalier's tables, whose cells can hold no tab or line break.

Unicode's pictures of those three characters stand in for them.
"""

_HIDDEN = str.maketrans("\t\n\r", "␉␊␍")
_RESTORED = str.maketrans("␉␊␍", "\t\n\r")


def hidden(name: str) -> str:
    """The name as Espalier gets it. Padding is dropped, as it is in any table."""
    return name.strip().translate(_HIDDEN)


def restored(text: str) -> str:
    return text if text.isascii() else text.translate(_RESTORED)
