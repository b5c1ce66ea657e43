"""Finds the best subtrees of a biological network that fit a tree grammar.

Each command of Espalier is a function, and each of its flags is a keyword:

    result = espalier.search(network=edges, labels=genes, grammar="module", m=30, k=10)
    result.trees[0].to_networkx()
"""

from espalier import commands as _commands
from espalier._call import load
from espalier.commands import *  # noqa: F403
from espalier.errors import EspalierError, EspalierWarning, Interrupted
from espalier.result import Result
from espalier.tree import Tree

__all__ = ["EspalierError", "EspalierWarning", "Interrupted", "Result", "Tree", "load"]
__all__ += _commands.__all__
