"""The plot of turns against accuracy, as SVG: a column for each task, with the mean above the variance."""

import math
from collections.abc import Iterator, Mapping, Sequence
from html import escape

from tsuyaku.dialogue.planning.simulation import Summary

Curves = Mapping[str, Sequence[Summary]]  # By policy.

_WIDTH, _HEIGHT, _GAP, _LEFT, _TOP = 170, 130, 45, 60, 55
_STYLES = {"planner": 'stroke="#0b62a4"', "naive": 'stroke="#c2571a" stroke-dasharray="5 3"'}
_ROWS = {"mean_turns": "mean turns", "variance": "variance"}


def draw(tasks: Mapping[str, Curves], accuracies: Sequence[float]) -> str:
    width, height = _LEFT + len(tasks) * (_WIDTH + _GAP) - 20, _TOP + len(_ROWS) * (_HEIGHT + _GAP)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}"'
        ' font-family="sans-serif" font-size="12">',
        f'<rect width="{width}" height="{height}" fill="white"/>',
        _text(width / 2, height - 8, "recognition accuracy among 500 words"),
    ]
    for index, (policy, style) in enumerate(_STYLES.items()):
        x = width / 2 - 100 + 110 * index
        parts += [f'<path d="M{x} 14h28" stroke-width="2" {style}/>', _text(x + 34, 18, policy, "start")]
    for row, (measure, label) in enumerate(_ROWS.items()):
        top = _TOP + row * (_HEIGHT + _GAP)
        parts.append(f'<g transform="translate(18 {top + _HEIGHT / 2}) rotate(-90)">{_text(0, 0, label)}</g>')
        for column, (name, curves) in enumerate(tasks.items()):
            lines = {policy: [getattr(each, measure) for each in curve] for policy, curve in curves.items()}
            parts.append(f'<g transform="translate({_LEFT + column * (_WIDTH + _GAP)} {top})">')
            parts += [*_panel(name if row == 0 else "", lines, accuracies), "</g>"]
    return "\n".join([*parts, "</svg>\n"])


def _panel(title: str, lines: Mapping[str, Sequence[float]], accuracies: Sequence[float]) -> Iterator[str]:
    highest = 2 * math.ceil(max(max(line) for line in lines.values()) / 2)
    xs = [_WIDTH * (each - accuracies[0]) / (accuracies[-1] - accuracies[0]) for each in accuracies]
    yield _text(_WIDTH / 2, -12, title)
    for share in (0, 0.5, 1):
        y = _HEIGHT * (1 - share)
        yield f'<path d="M0 {y}h{_WIDTH}" stroke="#ddd"/>' + _text(-6, y + 4, f"{highest * share:g}", "end")
    for x, accuracy in list(zip(xs, accuracies, strict=True))[1::2]:
        yield _text(x, _HEIGHT + 16, f"{accuracy:.1f}")
    for policy, line in lines.items():
        points = " ".join(f"{x:.1f},{_HEIGHT * (1 - y / highest):.1f}" for x, y in zip(xs, line, strict=True))
        yield f'<polyline points="{points}" fill="none" stroke-width="2" {_STYLES[policy]}/>'


def _text(x: float, y: float, words: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}">{escape(words)}</text>'
