"""Units, exact arithmetic, the rule decorator, calendars, explanations and errors."""
