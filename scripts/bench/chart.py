"""Sums the race up in one figure for each task against each rival, and draws those as a bar chart."""

import statistics
from typing import NamedTuple

TOP, ROW_HEIGHT, BAR_HEIGHT, UNIT = 60, 26, 17, 80
BOOST_LEFT, LEADERBOARD_LEFT, WIDTH = 230, 590, 800


class Ratios(NamedTuple):
    """Our time on a row, as a share of each rival's."""

    name: str
    leaderboard: float | None
    boost: float


class Headline(NamedTuple):
    """How many times as fast as each rival we are on a task."""

    task: str
    leaderboard: float | None
    boost: float


# Each task with the start of its rows' names.
TASKS = {
    "Fixed Set": "fixed-set-",
    "Substring equality": "substring-eq-",
    "LCP": "lcp-",
    "Associative Array, chaining": "chained-",
    "Associative Array, open addressing": "open-",
    "Z-function": "z-function-",
    "Palindrome centres": "centres-",
}


def headlines(ratios: list[Ratios]) -> list[Headline]:
    """Geometric means. Where leaderboard code solves a task, both figures are over the rows that it ran."""
    found = []
    for task, prefix in TASKS.items():
        rows = [row for row in ratios if row.name.startswith(prefix)]
        leaders = [1 / row.leaderboard for row in rows if row.leaderboard]
        boosts = [1 / row.boost for row in rows if row.leaderboard or not leaders]
        if rows:
            leaderboard = statistics.geometric_mean(leaders) if leaders else None
            found.append(Headline(task, leaderboard, statistics.geometric_mean(boosts)))
    return found


def heading(title: str, left: int, bottom: int) -> list[str]:
    return [
        f'<text x="{left}" y="{TOP - 14}" font-weight="bold">{title}</text>',
        f'<path d="M{left + UNIT} {TOP - 6}V{bottom}" stroke="#444" stroke-dasharray="3"/>',
    ]


def bar(speed: float, left: int, top: int) -> list[str]:
    width = round(UNIT * speed)
    colour = "#2a7ab0" if round(speed, 1) >= 1 else "#c8642d"
    return [
        f'<rect x="{left}" y="{top}" width="{width}" height="{BAR_HEIGHT}" fill="{colour}"/>',
        f'<text x="{left + max(width, UNIT) + 5}" y="{top + 13}">{speed:.1f}</text>',
    ]


def svg(rows: list[Headline]) -> str:
    bottom = TOP + ROW_HEIGHT * len(rows)
    size = f'width="{WIDTH}" height="{bottom + 10}"'
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="12">',
        '<rect width="100%" height="100%" fill="white"/>',
        '<text x="10" y="20">How many times as fast as C++ fixedset is. The dashed line is the speed of C++.</text>',
    ]
    for index, row in enumerate(rows):
        top = TOP + ROW_HEIGHT * index
        parts.append(f'<text x="{BOOST_LEFT - 8}" y="{top + 13}" text-anchor="end">{row.task}</text>')
        parts += bar(row.boost, BOOST_LEFT, top)
        if row.leaderboard:
            parts += bar(row.leaderboard, LEADERBOARD_LEFT, top)
    parts += heading("Against Boost", BOOST_LEFT, bottom)
    parts += heading("Against leaderboard code", LEADERBOARD_LEFT, bottom)
    return "\n".join([*parts, "</svg>\n"])
