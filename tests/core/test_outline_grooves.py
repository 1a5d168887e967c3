"""Timing grooves and belt teeth against their tables, makers' diameters and an independent construction."""

import math

import numpy as np
import pytest

from BeltWorkbench import BeltError, profiles
from BeltWorkbench.catalog import shapes
from BeltWorkbench.outlines import MissingShape, PulleyOptions, plan_pulley
from BeltWorkbench.outlines.curves import arc_center
from BeltWorkbench.outlines.teeth import rack_tooth
from BeltWorkbench.sizing.rims import lone_rim
from support.outlines import SHAPED, gaps, kinks, polygon

# Profile, teeth, outside diameter: from the catalogues of SDP/SI, Gates, Misumi and Elatech.
PUBLISHED = """
T2.5 14 10.6; T2.5 20 15.4; T2.5 30 23.35; T2.5 60 47.25; T5 14 21.45; T5 20 31; T5 30 46.9; T5 60 94.65; T5 10 15;
T5 20 31; T5 40 62.8; T5 60 94.6; T10 14 42.7; T10 20 61.8; T10 30 93.65; T10 60 189.15; AT5 15 22.65; AT5 20 30.6;
AT5 40 62.45; AT5 60 94.25; AT10 15 45.9; AT10 20 61.8; AT10 25 77.7; HTD3M 10 8.79; HTD3M 20 18.34; HTD3M 50 46.99;
HTD3M 120 113.83; GT2 20 12.224; XL 10 15.672; XL 20 31.826; XL 30 48.006; L 10 29.566; L 20 59.868; L 36 108.382;
H 14 55.22; H 18 71.399; H 22 87.554; GT5 12 17.958; GT5 16 24.333; GT5 19 29.108;
"""
# Profile, teeth, degrees from the groove's middle to the centre of the tip fillet: from a separate construction.
FILLET_ANGLES = """
T2.5 10 17.6982; T2.5 21 8.0696; T5 10 15.1885; T5 21 7.3996; T10 10 14.126; T10 21 6.8273; T20 15 8.3334;
T20 21 6.2819; AT3 15 11.069; AT5 12 13.5886; AT10 12 13.3141; AT20 18 8.5875; MXL 10 14.7948; XL 10 13.9842;
L 10 13.5093; H 14 9.2945; XH 18 7.7021; XXH 18 7.8433; HTD3M 10 16.5555; HTD3M 14 11.7166; HTD3M 26 5.6367;
HTD3M 81 1.9639; HTD5M 12 13.7981; HTD5M 17 9.7729; HTD5M 26 5.8739; HTD5M 81 1.9443; HTD8M 22 7.6503;
HTD8M 28 6.174; HTD8M 90 1.859; HTD14M 28 6.1803; HTD14M 33 5.2364; HTD14M 37 4.6254; HTD14M 58 2.9886;
HTD14M 90 1.8496; HTD14M 154 1.0827; GT2 10 15.0884; GT3 12 12.7188; GT5 12 12.7837; S2M 14 11.1115; S3M 14 10.9504;
S5M 14 11.3921; S8M 22 6.9715; S14M 28 5.398;
"""


def rows(text):
    return [(name, int(teeth), float(value)) for name, teeth, value in map(str.split, text.split(";")[:-1])]


def teeth_of(profile, teeth, sizes=None, **options):
    plan = plan_pulley(lone_rim(profile, teeth=teeth, **(sizes or {})), PulleyOptions(**options))
    return plan.teeth


def radii(pattern):
    return np.hypot(*polygon(pattern.outline()[: len(pattern.nodes) + 1], steps=64, closed=False).T)


def depth(pattern):
    return np.ptp(radii(pattern))


def test_outside_diameters_are_the_published_ones():
    for profile, teeth, published in rows(PUBLISHED):
        # The makers round a T5 pulley's diameter to a tenth.
        assert 2 * radii(teeth_of(profile, teeth)).max() == pytest.approx(published, abs=0.08), (profile, teeth)


def test_grooves_agree_with_a_separate_construction():
    for profile, teeth, angle in rows(FILLET_ANGLES):
        x, y = arc_center(*teeth_of(profile, teeth).nodes[-2:])
        assert math.degrees(math.atan2(y, x)) == pytest.approx(angle, abs=2e-4), (profile, teeth)


@pytest.mark.parametrize("profile", SHAPED)
def test_every_join_is_tangent(profile):
    least = lone_rim(profile).section.min_teeth
    for teeth in (*range(least, 40), 57, 58, 80, 81, 89, 90, 153, 154, 1000):
        for clearance in (0, 0.05):
            pattern = teeth_of(profile, teeth, clearance=clearance)
            assert max(kinks(pattern.outline()[: len(pattern.nodes) + 2])) < 1e-8, teeth


@pytest.mark.parametrize(("teeth", "tabled"), [(12, 1.989), (20, 2.009), (140, 2.056)])
def test_htd_grooves_have_the_depth_of_their_range(teeth, tabled):
    """ISO 13050. Pulleys of 140 teeth with shallow grooves would not seat a real belt."""
    assert depth(teeth_of("HTD5M", teeth)) == pytest.approx(tabled, abs=1e-6)


def test_htd_pulley_of_140_teeth():
    assert lone_rim("5M", teeth=140).pitch_diameter == pytest.approx(222.817, abs=5e-4)
    assert 2 * radii(teeth_of("5M", 140)).max() == pytest.approx(221.674, abs=5e-4)


def test_two_profiles_of_one_pitch_have_different_grooves():
    htd, gt = lone_rim("3M", teeth=20), lone_rim("3GT", teeth=20)
    assert (htd.section.profile, gt.section.profile) == ("HTD3M", "GT3")
    assert htd.pitch_diameter == gt.pitch_diameter == pytest.approx(60 / math.pi)
    assert [depth(teeth_of(name, 20)) for name in ("3M", "3GT")] == pytest.approx([1.179, 1.14])
    assert plan_pulley(htd).key != plan_pulley(gt).key


@pytest.mark.parametrize(
    ("teeth", "form", "tabled"), [(20, "auto", 1.25), (21, "auto", 1.95), (20, "N", 1.95), (40, "SE", 1.25)]
)
def test_t_groove_forms(teeth, form, tabled):
    assert depth(teeth_of("T5", teeth, groove_form=form)) == pytest.approx(tabled)


@pytest.mark.parametrize("profile", ["T5", "HTD5M", "GT2", "S3M", "XL"])
def test_clearance_moves_floor_and_flanks_and_keeps_the_outside(profile):
    tight, loose = teeth_of(profile, 30), teeth_of(profile, 30, clearance=0.1)
    floor_and_flanks = polygon(tight.nodes[1:-1], closed=False)
    assert gaps(floor_and_flanks, polygon(loose.nodes, steps=200, closed=False)) == pytest.approx(0.1, abs=2e-3)
    assert radii(loose).max() == pytest.approx(radii(tight).max())
    assert depth(loose) == pytest.approx(depth(tight) + 0.1)


@pytest.mark.parametrize(("given", "angle"), [(None, 40), (60, 60)])
def test_custom_tooth(given, angle):
    pattern = teeth_of("custom", 24, {"module": 2, "tooth_depth": 1.8, "tooth_angle": given})
    (x0, y0, _), (x1, y1, _) = pattern.nodes[-3:-1]
    assert 2 * math.degrees(math.atan2(y1 - y0, x1 - x0)) == pytest.approx(angle)
    assert depth(pattern) == pytest.approx(1.8)
    assert pattern.repeats == 24


@pytest.mark.parametrize(
    ("profile", "height", "half_width"),
    # The root fillet's centre, as published for HTD and GT; for the others from the root width, angle and fillet.
    [
        ("HTD5M", 2.08, 1.85),
        ("HTD14M", 6.02, 5.78),
        ("GT2", 0.75, 0.7402),
        ("T5", 1.2, 2.65 / 2 + 0.4 * math.tan(math.radians(35))),
        ("XL", 1.27, 2.57 / 2 + 0.38 * math.tan(math.radians(32.5))),
    ],
)
def test_belt_teeth(profile, height, half_width):
    section = lone_rim(profile).section
    shape = shapes.belt_tooth(section)
    tooth = rack_tooth(shape, section, shape.depth)
    assert tooth[-1][:2] == pytest.approx((half_width, 0), abs=1e-3)
    assert polygon(tooth, closed=False)[:, 1].min() == pytest.approx(-height)
    assert max(kinks(tooth)) < 1e-9


def test_profiles_without_a_shape_borrow_none():
    assert set(profiles("timing")) - set(SHAPED) == {"GT8", "GT14"}
    with pytest.raises(MissingShape, match="no tooth shape for GT8"):
        teeth_of("GT8", 30)


def test_a_groove_used_below_its_table_says_so():
    assert any("tabled from 22 teeth" in note for note in plan_pulley(lone_rim("HTD8M", teeth=18)).notes)
    assert not plan_pulley(lone_rim("HTD8M", teeth=22)).notes


@pytest.mark.parametrize(
    ("arguments", "options", "message"),
    [
        (("GT2", 20), {"clearance": 0.5}, "clearance of 0.5 mm leaves nothing"),
        (("T2.5", 6), {}, "do not fit on a pulley of 6 teeth"),
        (("custom", 20, {"module": 1, "tooth_depth": 1.8, "tooth_angle": 90}), {}, "less depth or less angle"),
        (("GT2", 100_000), {}, "1000"),
    ],
)
def test_refusals(arguments, options, message):
    with pytest.raises(BeltError, match=message):
        teeth_of(*arguments, **options)
