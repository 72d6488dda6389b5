from hypothesis import given
from hypothesis import strategies as st

from toleranceworkbench.core.results import Band, Zones
from toleranceworkbench.reports.chart import Words
from toleranceworkbench.reports.zones import zone_chart


@given(st.integers(1, 30), st.integers(1, 30))
def test_a_zone_in_ten_thousandths_of_an_inch_is_labelled_in_thousandths(above, below):
    band = Band("", round(2.54 * above, 2), round(-2.54 * below, 2), True)
    chart = zone_chart(Zones("", (band,)), small=True, inch=True)
    words = {each.text for each in chart.items if isinstance(each, Words)}
    assert {f"+{above / 10:g}", f"−{below / 10:g}", ".001 in"} <= words
