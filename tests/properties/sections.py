"""Seeded cross-sections for the separate solver, and the jobs that describe them to us."""

from dataclasses import replace

from whole_width import Deck, Edge

from deckrules.engine import Job

# Depth lost to wear, and the load factor on a future wearing surface, where not AASHTO's.
AGENCIES = {"mndot-2017": (0.5, 1.25), "indot-2008": (0.5, 1.5), "wsdot-2006": (0.5, 1.5)}
AGENCIES |= {"adot-2011": (0.5, 1.5), "ohio-2026": (1, 1.5)}


def random_edge(rng, flange):
    toe = rng.randint(16, 24)
    return Edge(
        overhang=rng.randint(max(toe + 4, flange // 2 + 4), 78),
        taper=rng.choice([0, 0, 2, 3.5]),
        toe=toe,
        barrier_weight=rng.uniform(0.3, 0.8) / 12,
        barrier_x=rng.randint(7, 10),
    )


def regular_deck(rng, pack="aashto-8"):
    is_steel = rng.random() < 0.5
    flange = rng.choice([12, 16, 24] if is_steel else [12, 21, 30, 45])
    wear, gamma = AGENCIES.get(pack, (0, 1.5))
    edge = random_edge(rng, flange)
    return Deck(
        bays=(rng.randint(72, 168),) * rng.randint(2, 6),
        left=edge,
        right=edge,
        flange=flange,
        is_steel=is_steel,
        thickness=rng.choice([8, 8.5, 9, 10]),
        sacrificial=wear,
        top_cover=rng.choice([2.5, 3]),
        fc=rng.choice([4, 4.5, 6]),
        surface=rng.choice([0, 20, 35, 50]) / 144_000,
        gamma_surface=gamma,
    )


def irregular_deck(rng, pack="aashto-8"):
    """Two to six girders, with unlike edges, and perhaps a sidewalk and loads anywhere."""
    deck = regular_deck(rng, pack)
    count = rng.choice([1, 2, 3, 3, 4, 5])
    bays = tuple(rng.randint(60 if count > 1 else 132, 168) for _ in range(count))
    right = random_edge(rng, deck.flange)
    if count > 2 and rng.random() < 0.4:
        right = replace(right, walk=rng.randint(48, 96), curb=rng.choice([6, 8]))
    deck = replace(deck, bays=bays, right=right)
    x, start = rng.randint(0, deck.width), rng.randint(0, deck.width - 48)
    loads = (x, x, rng.uniform(0.2, 1.2) / 12), (start, start + 48, rng.uniform(0.2, 0.6) / 12)
    return replace(deck, loads=tuple(load for load in loads if rng.random() < 0.6))


def values_of(edge):
    walk = {"sidewalk.width": f"{edge.walk} in", "sidewalk.curb_height": f"{edge.curb} in"}
    return {
        "deck.overhang": f"{edge.overhang} in",
        "overhang.taper": f"{edge.taper} in",
        "barrier.base_width": f"{edge.toe - 2} in",
        "barrier.centroid": f"{edge.toe - edge.barrier_x} in",
        "barrier.weight": f"{edge.barrier_weight * 12} klf",
        **(walk if edge.walk else {}),
    }


def layout_of(deck, listed=False):
    """`listed` gives the bays one by one even where they are equal."""
    values = {"girders.count": str(len(deck.bays) + 1), "girders.spacing": f"{deck.bays[0]} in"}
    if listed or len(set(deck.bays)) > 1:
        values = {"girders.spacings": f"[{', '.join(f'{bay} in' for bay in deck.bays)}]"}
    if deck.left == deck.right:
        values |= values_of(deck.left)
    else:
        for side, edge in (("left", deck.left), ("right", deck.right)):
            values |= {f"{side}.{id}": text for id, text in values_of(edge).items()}
    for start, end, weight in deck.loads:
        if start == end:
            values["deck.line_loads"] = f"[{{x: {start} in, weight: {weight * 12} klf}}]"
        else:
            pressure = f"{weight * 144 / (end - start)} ksf"
            row = f"start: {start} in, end: {end} in, weight: {pressure}"
            values["deck.area_loads"] = f"[{{{row}}}]"
    return values


def job_for(deck, method, bars, listed=False):
    return Job().with_values(
        {
            "deck.thickness": f"{deck.thickness} in",
            "deck.wearing_course": "0 in",
            "deck.top_cover": f"{deck.top_cover} in",
            "deck.bottom_cover": "1 in",
            "deck.skew": "0 deg",
            "deck.fc": f"{deck.fc} ksi",
            "deck.future_wearing_surface": f"{deck.surface * 144_000:.6g} psf",
            "deck.form_weight": "0 psf",
            "girders.type": "steel" if deck.is_steel else "precast I",
            "girders.flange_width": f"{deck.flange} in",
            "girders.web_width": "0.5 in" if deck.is_steel else "6 in",
            "overhang.thickening": "0 in",
            "barrier.setback": "2 in",
            "bars.longitudinal_on_top": "no",
            "bars.top_hooked": "yes",
            "bars.overhang_added_hooked": "yes",
            "live_load.method": method,
            **layout_of(deck, listed),
            **bars,
        }
    )
