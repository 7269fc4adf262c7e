"""The same work done without reglamento, as a competent analyst would write it."""
