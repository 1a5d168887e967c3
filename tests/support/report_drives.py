"""One drive of each family, layout and way of tensioning: the belt and the options of `design`."""

from BeltWorkbench import PulleySpec as Pulley

FAN = {"power": 7.5, "speed": 1450, "ratio": 2.5, "center_distance": 600}
MILL = {"power": 4, "speed": 960, "diameters": (200, 400), "center_distance": 2500}

DRIVES = {
    "v": ("SPA", FAN),
    "conservative": ("B", FAN | {"method": "conservative", "reverse": True}),
    "speed-up": ("XPZ", FAN | {"ratio": 0.4, "load_class": "heavy", "hours": 20}),
    "ribbed": ("PJ", FAN | {"power": 2}),
    "round": ("round", {"power": 0.05, "speed": 1400, "ratio": 2, "center_distance": 300}),
    "timing": ("T5", {"power": 0.75, "speed": 1400, "teeth": (20, 40), "width": 25, "center_distance": 200}),
    "htd": ("HTD5M", FAN | {"power": 0.5}),
    "inch": ("H", FAN),
    "tiny": ("GT2", {"torque": 0.2, "speed": 300, "teeth": (16, 160), "width": 6, "length": 400}),
    "unrated": ("S5M", {"power": 0.1, "speed": 1400, "teeth": (24, 48), "width": 15, "length": 580}),
    "flat": ("leather_G", MILL),
    "multi-ply": ("flat", FAN | {"center_distance": 1200, "environment": "dusty"}),
    "useful stress": ("leather_G", MILL | {"method": "useful-stress"}),
    "crossed": ("leather_G", MILL | {"layout": "crossed"}),
    "quarter-turn": ("leather_G", MILL | {"layout": "quarter-turn"}),
    "angular": ("leather_G", MILL | {"layout": "angular", "shaft_angle": 60}),
    "sag": ("leather_G", MILL | {"center_distance": 7000, "tensioning": "sag"}),
    "weight": ("SPA", FAN | {"tensioning": "weight", "pivot": (150, -200)}),
    "reaction": ("leather_G", MILL | {"tensioning": "reaction", "pivot": (0, 60)}),
    "arm": (
        "SPZ",
        {
            "power": 3,
            "speed": 1450,
            "pulleys": [
                Pulley(0, 0, diameter=100),
                Pulley(200, -60, diameter=125, side="back", tensioner="arm", pivot=(330, -170)),
                Pulley(600, 0, diameter=250, power=3),
            ],
        },
    ),
    "serpentine": (
        "PK",
        {
            "power": 5,
            "speed": 2500,
            "pulleys": [
                Pulley(0, 0, diameter=150),
                Pulley(150, 60, diameter=76, side="back", tensioner="slide"),
                Pulley(300, 20, diameter=120, power=2),
                Pulley(280, 280, diameter=60, power=2),
                Pulley(130, 220, diameter=80, side="back"),
                Pulley(-40, 300, diameter=110, power=1),
            ],
        },
    ),
    "twelve": (
        "T10",
        {
            "power": 1.1,
            "speed": 600,
            "open_ended": True,
            "pulleys": [
                *(
                    Pulley(
                        150 * n,
                        -90 * (n % 2),
                        teeth=24,
                        side="back" if n in (2, 4, 6, 8) else "inside",
                        power=0.1 if n else None,
                    )
                    for n in range(11)
                ),
                Pulley(750, 400, teeth=30, power=0.1),
            ],
        },
    ),
}
