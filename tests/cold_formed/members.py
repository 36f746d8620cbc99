"""Seeded ordinary members, and other ways to draw them."""

import math

from properties import quick
from tekuk.kit.text import Style, render

C75 = {"shape": "lipped_channel", "d": 75, "b": 35, "lip": 8, "t": 0.75, "r": 1.5}
PLAIN = {"shape": "channel", "d": 100, "b": 40, "t": 1.5, "r": 2}


def polyline(points, t=0.75, **more):
    return {"shape": "polyline", "points": [list(point) for point in points], "t": t, **more}


def result(section, **inputs):
    return quick("cold_formed", {"section": section, "fy": 345, "length": 600, **inputs})


def capacity(section, **inputs):
    return result(section, **inputs).values["phiNc"]


def wall_step(found, stress, wall, symbol="b_e"):
    """A value in the working of one wall's effective width."""
    (value,) = (
        step.value
        for step in found.steps
        if step.symbol == symbol and f"at {stress}: {wall}" in render(step.heading, Style())
    )
    return value


def channel(d, b, lip=0, rib=0, flange_rib=0, other_lip=None, back=0):
    """A centre line. `back` is a return on each lip."""

    def half(lip):
        edge = [(b - back, lip)] * bool(back) + [(b, lip)] * bool(lip)
        ribbed = [(0.65 * b, 0), (0.5 * b, flange_rib), (0.35 * b, 0)] * bool(flange_rib)
        return [*edge, (b, 0), *ribbed, (0, 0)]

    web = [(0, 0.4 * d), (rib, 0.5 * d), (0, 0.6 * d)] * bool(rib)
    return [*half(lip), *web, *((x, d - y) for x, y in reversed(half(lip if other_lip is None else other_lip)))]


def hat(d, b, brim, back=0, rib=0):
    """A centre line, with its crown along y. `back` is a return on each brim."""
    half = [(d - back, -brim - b / 2)] * bool(back) + [(d, -brim - b / 2), (d, -b / 2), (0, -b / 2)]
    crown = [(0, -b / 8), (rib, 0), (0, b / 8)] * bool(rib)
    return [*half, *crown, *((x, -y) for x, y in reversed(half))]


def formed(size):
    """The shortest wall that can be entered is t/20."""
    return size if size > 0.04 else 0


def faceted(points, radius, facets, closed=False):
    """Each corner replaced by chords of its arc."""
    drawn = []
    for i, (x, y) in enumerate(points):
        if not closed and i in (0, len(points) - 1):
            drawn.append((x, y))
            continue
        (ax, ay), (bx, by) = points[i - 1], points[(i + 1) % len(points)]
        heading = math.atan2(y - ay, x - ax)
        turn = math.remainder(math.atan2(by - y, bx - x) - heading, math.tau)
        back, chord = radius * math.tan(abs(turn) / 2), 2 * radius * math.sin(abs(turn) / facets / 2)
        drawn.append((x - back * math.cos(heading), y - back * math.sin(heading)))
        for n in range(facets):
            angle = heading + (n + 0.5) * turn / facets
            drawn.append((drawn[-1][0] + chord * math.cos(angle), drawn[-1][1] + chord * math.sin(angle)))
    return drawn


def turned(points, angle):
    c, s = math.cos(angle), math.sin(angle)
    return [(c * x - s * y + 130, s * x + c * y - 70) for x, y in points]


def ordinary_section(rng):
    d = rng.uniform(60, 200)
    b, t = d * rng.uniform(0.3, 0.6), max(d / rng.uniform(50, 130), 0.55)
    lip, sheet = max(b * rng.uniform(0.2, 0.35), 6 * t), {"t": t, "r": t * rng.uniform(1, 2)}
    return rng.choice(
        [
            {"shape": "lipped_channel", "d": d, "b": b, "lip": lip, **sheet},
            {"shape": "channel", "d": d, "b": b, **sheet},
            {"shape": "z", "d": d, "b": b, "lip": lip, "lip_angle": rng.choice([50, 90]), **sheet},
            {"shape": "hat", "d": 0.6 * d, "b": b, "lip": lip, "web_angle": rng.uniform(65, 90), **sheet},
            {"shape": "tube", "d": d, "b": b, **sheet},
            polyline(channel(d, b, lip, rib=t * rng.uniform(1, 8)), t, radius=1.5 * t),
        ]
    )


def loaded_member(rng):
    """With forces of the order of its capacities, of either sign."""
    member = ordinary_member(rng)
    values = result(**member, Nu=1, Mux=1, Muy=1, Vu=1).values
    sizes = {"Nu": values["phiNc"], "Mux": values["phiMb_x"], "Muy": values["phiMb_y"], "Vu": values["phiVv"]}
    forces = {key: size * rng.uniform(-0.6, 0.6) for key, size in sizes.items() if rng.random() < 0.8}
    return member | {"Mux": 0.2 * sizes["Mux"], "load_at": rng.choice(["web", "centroid"])} | forces


def ordinary_purlin(rng):
    return {
        "section": {"name": rng.choice(["CNP 100x50x20x2.3", "CNP 150x50x20x2.3", "C75.100"])},
        "fy": "G300",
        "length": None,
        "span": rng.uniform(2000, 5000),
        "spacing": rng.uniform(600, 1500),
        "slope": rng.uniform(5, 40),
        "sag_rods": rng.choice([0, 1, 2]),
        "roofing": rng.uniform(0.05, 0.5),
        "wind_uplift": rng.uniform(0, 2),
        "wind_pressure": rng.uniform(0, 1),
        "worker": rng.uniform(0.5, 1.5),
        "roof_live": rng.uniform(0, 1),
        "rain": rng.uniform(0, 0.4),
    }


def ratio(section, **inputs):
    return result(section, **inputs).governing.ratio


def ordinary_member(rng):
    section = ordinary_section(rng)
    length = rng.uniform(300, 1500)
    lengths = {key: length * rng.uniform(0.5, 2) for key in ("length_x", "length_y", "length_z") if rng.random() < 0.7}
    grade = rng.choice(["G550", "G450", "G300"])
    return {
        "section": section,
        "fy": int(grade[1:]) * rng.choice([1, 1.15]),
        "grade": grade,
        "length": length,
        **lengths,
    }
