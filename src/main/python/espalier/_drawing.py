"""Draws a tree as SVG, with its root on the left and a row for each leaf."""

from __future__ import annotations

import html
import re
from collections.abc import Mapping
from typing import Any

# Pale forms of the report's colors, which stay apart under the common kinds of color blindness.
_FILLS = ("#abdaf4", "#f3cf80", "#80cfb9", "#e6bcd3", "#f8f2a1", "#80b9d9", "#eaaf80")
_PALE, _GRAY, _INK = "#e6e9ed", "#7d8894", "#1d2630"
_MARGIN, _ROW, _BOX, _GAP, _LETTER = 12, 30, 22, 36, 8
_NO_XML = re.compile("[\0-\x1f\ufffe\uffff]")


def svg(
    title: str,
    vertices: Mapping[str, Mapping[str, Any]],
    edges: Mapping[tuple[str, str], Mapping[str, Any]],
    *,
    directed: bool,
) -> str:
    """The vertices are in preorder. Their labels choose their colors."""
    left, middle = _places(list(vertices), {child: parent for parent, child in edges})
    labels = {name: ", ".join(data["labels"]) for name, data in vertices.items()}
    legend = dict(zip(sorted(set(labels.values()) - {""}), _FILLS, strict=False))
    shapes = [_text(_MARGIN, _MARGIN + 4, title, 'font-weight="bold"')]
    for (parent, child), data in edges.items():
        start = (left[parent] + _width(parent), middle[parent])
        shapes.append(_edge(start, (left[child], middle[child]), data, directed))
    for name, data in vertices.items():
        tip = f"{name}: {labels[name] or 'no label'}, weight {data['weight']:g}, {data['rule']}"
        shapes.append(
            f"<g><title>{_escaped(tip)}</title>"
            + _box(left[name], middle[name], _width(name), _BOX, legend.get(labels[name], _PALE))
            + _text(left[name] + _width(name) / 2, middle[name], name, 'text-anchor="middle"')
            + "</g>"
        )
    bottom = max(middle.values()) + _BOX / 2 + _MARGIN
    right = max(_width(title) + _MARGIN, *(left[name] + _width(name) for name in vertices))
    x = _MARGIN
    for label, fill in legend.items():
        shapes.append(_box(x, bottom + 8, 12, 12, fill) + _text(x + 17, bottom + 8, label))
        x += _width(label) + 12
    width, height = max(right, x) + _MARGIN, bottom + (_ROW if legend else 0)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}" height="{height:g}"'
        f' viewBox="0 0 {width:g} {height:g}" font-family="sans-serif" font-size="12"'
        f' fill="{_INK}"><rect width="100%" height="100%" fill="#fff"/>{"".join(shapes)}</svg>'
    )


def _places(
    names: list[str], parents: Mapping[str, str]
) -> tuple[dict[str, float], dict[str, float]]:
    """Each vertex's left edge and vertical middle."""
    left: dict[str, float] = {names[0]: _MARGIN}
    children: dict[str, list[str]] = {name: [] for name in names}
    for name in names[1:]:
        left[name] = left[parents[name]] + _width(parents[name]) + _GAP
        children[parents[name]].append(name)
    leaves = [name for name in names if not children[name]]
    middle: dict[str, float] = {leaf: _MARGIN + _ROW * (at + 1) for at, leaf in enumerate(leaves)}
    for name in reversed(names):
        if children[name]:
            middle[name] = (middle[children[name][0]] + middle[children[name][-1]]) / 2
    return left, middle


def _edge(
    start: tuple[float, float], end: tuple[float, float], data: Mapping[str, Any], directed: bool
) -> str:
    (x0, y0), (x, y) = start, end
    path = f"M{x0:g} {y0:g}C{x0 + 16:g} {y0:g} {x0 + 8:g} {y:g} {x - 8:g} {y:g}"
    if not (directed and data.get("directed", True)):
        path += "h8"
    elif data.get("type") == "inhibition":
        path += "h5m0 -5v10"
    else:
        path += "h7m-5 -4l5 4l-5 4"
    tip = _escaped(f"{data.get('type', 'edge')}, weight {data['weight']:g}")
    style = f'fill="none" stroke="{_GRAY}" stroke-width="1.5"'
    return f'<path d="{path}" {style}><title>{tip}</title></path>'


def _box(x: float, middle: float, width: float, height: float, fill: str) -> str:
    size = f'width="{width:g}" height="{height:g}"'
    return f'<rect x="{x:g}" y="{middle - height / 2:g}" {size} rx="4" fill="{fill}"/>'


def _text(x: float, middle: float, text: str, style: str = "") -> str:
    return f'<text x="{x:g}" y="{middle + 4:g}" {style}>{_escaped(text)}</text>'


def _width(text: str) -> int:
    return _LETTER * (len(text) + 2)


def _escaped(text: str) -> str:
    return html.escape(_NO_XML.sub(" ", text))
