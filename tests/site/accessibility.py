"""axe, run so that only what fails a test is looked for and sent back."""

from axe_playwright_python.base import AXE_FILE_PATH

# Preloading would have axe itself request the stylesheets, which a folder does not allow.
SERIOUS_VIOLATIONS = """async (context) => {
    const grave = ({impact}) => !["minor", "moderate"].includes(impact);
    const rules = Object.fromEntries(
        axe._audit.rules.filter((rule) => !grave(rule)).map(({id}) => [id, {enabled: false}])
    );
    const options = {rules, preload: false, selectors: false, resultTypes: ["violations"]};
    const {violations} = await axe.run(context, options);
    return violations.filter(grave).map(({id, nodes}) => [id, nodes[0].html]);
}"""


def serious_faults(page, within="html"):
    page.add_script_tag(url=AXE_FILE_PATH.as_uri())
    return page.evaluate(SERIOUS_VIOLATIONS, within)
