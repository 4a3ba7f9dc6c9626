"""Draws the race as a bar chart."""

LEFT, TOP, ROW_HEIGHT, UNIT = 160, 34, 18, 300
LONGEST_BAR = 1.25


def svg(ratios: dict[str, float]) -> str:
    bottom, rival = TOP + ROW_HEIGHT * len(ratios), LEFT + UNIT
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="590" height="{bottom + 10}" font-family="sans-serif" font-size="12">',
        '<rect width="100%" height="100%" fill="white"/>',
        '<text x="10" y="20" font-weight="bold">Time as a share of tuned C++ (less is better)</text>',
        f'<text x="{rival}" y="20" text-anchor="middle">C++ = 1</text>',
        f'<path d="M{rival} {TOP - 8}V{bottom}" stroke="#888" stroke-dasharray="3"/>',
    ]
    for index, (name, ratio) in enumerate(ratios.items()):
        top, width = TOP + ROW_HEIGHT * index, round(UNIT * min(ratio, LONGEST_BAR))
        colour, cut = "#2a7ab0" if ratio <= 1 else "#c8642d", "\u2026 " if ratio > LONGEST_BAR else ""
        parts += [
            f'<text x="{LEFT - 6}" y="{top + 11}" text-anchor="end">{name}</text>',
            f'<rect x="{LEFT}" y="{top}" width="{width}" height="13" fill="{colour}"/>',
            f'<text x="{LEFT + width + 4}" y="{top + 11}">{cut}{ratio:.2f}</text>',
        ]
    return "\n".join([*parts, "</svg>\n"])
