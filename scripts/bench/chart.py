"""Draws the race as a bar chart, with a column for each rival."""

from typing import NamedTuple

TOP, ROW_HEIGHT, UNIT = 56, 18, 200
LEADERBOARD_LEFT, BOOST_LEFT, WIDTH = 170, 490, 800
LONGEST_BAR = 1.3


class Ratios(NamedTuple):
    """Our time on a row, as a share of each rival's."""

    name: str
    leaderboard: float | None
    boost: float


def heading(title: str, left: int, bottom: int) -> list[str]:
    level = left + UNIT
    return [
        f'<text x="{left}" y="{TOP - 12}" font-weight="bold">{title}</text>',
        f'<text x="{level}" y="{TOP - 12}" text-anchor="middle">1</text>',
        f'<path d="M{level} {TOP - 8}V{bottom}" stroke="#888" stroke-dasharray="3"/>',
    ]


def bar(ratio: float, left: int, top: int) -> list[str]:
    width = round(UNIT * min(ratio, LONGEST_BAR))
    colour = "#2a7ab0" if ratio <= 1 else "#c8642d"
    cut = "\u2026 " if ratio > LONGEST_BAR else ""
    return [
        f'<rect x="{left}" y="{top}" width="{width}" height="13" fill="{colour}"/>',
        f'<text x="{left + width + 4}" y="{top + 11}">{cut}{ratio:.2f}</text>',
    ]


def svg(rows: list[Ratios]) -> str:
    bottom = TOP + ROW_HEIGHT * len(rows)
    size = f'width="{WIDTH}" height="{bottom + 10}"'
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="12">',
        '<rect width="100%" height="100%" fill="white"/>',
        '<text x="10" y="20">The time of fixedset divided by the time of C++. Below 1, fixedset is faster.</text>',
        *heading("Against leaderboard code", LEADERBOARD_LEFT, bottom),
        *heading("Against Boost", BOOST_LEFT, bottom),
    ]
    for index, row in enumerate(rows):
        top = TOP + ROW_HEIGHT * index
        parts.append(f'<text x="{LEADERBOARD_LEFT - 6}" y="{top + 11}" text-anchor="end">{row.name}</text>')
        if row.leaderboard:
            parts += bar(row.leaderboard, LEADERBOARD_LEFT, top)
        parts += bar(row.boost, BOOST_LEFT, top)
    return "\n".join([*parts, "</svg>\n"])
