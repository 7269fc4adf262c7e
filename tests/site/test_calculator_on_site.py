"""Calculators and pictures in the built site, opened from its folder."""

import pytest

from tests.site.accessibility import serious_faults

PAGES = [
    "sv/robcp/anexo-08/3.1.1",
    "sv/robcp/anexo-17/9.3.3",
    "sv/robcp/anexo-06/4.2",
    "pa/reglas-comerciales/7.4.1.1",
    "pa/reglas-comerciales/14.3.1.2",
    "pa/reglas-comerciales/14.8.1.3",
]
SPILLING = """(parts) => parts.filter((part) => {
    const {left, right} = part.getBoundingClientRect();
    return left < 0 || right > innerWidth || part.scrollWidth > part.clientWidth + 1;
}).map((part) => part.className)"""


@pytest.mark.parametrize("provision", PAGES)
@pytest.mark.parametrize(("width", "scheme"), [(375, "dark"), (1366, "light")])
def test_they_fit_the_screen_and_pass_axe(page, site_dir, provision, width, scheme):
    page.set_viewport_size({"width": width, "height": 800})
    page.emulate_media(color_scheme=scheme)
    page.goto((site_dir / f"{provision}.html").as_uri())
    assert (page.get_attribute("body", "data-md-color-scheme") == "slate") == (scheme == "dark")
    calculators = page.locator(".calculator")
    assert page.locator(".calculator-result:has(data)").count() >= calculators.count()
    assert page.locator(".calculator, .picture, .calculator-working").evaluate_all(SPILLING) == []
    if calculators.count():
        # Where there is a second version or calculator, its result is checked beside the error.
        calculators.first.locator("input").last.fill("1,250")
        assert page.locator(".calculator-refusal").count() == 1
    assert serious_faults(page, ".calculator, .picture") == []
