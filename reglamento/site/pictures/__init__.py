"""The pictures of a provision's page, drawn from what its rules return."""

from reglamento.site.pictures.gallery import pictures_for
from reglamento.site.pictures.parts import Picture

__all__ = ["Picture", "pictures_for"]
