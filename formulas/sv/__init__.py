"""El Salvador."""
