"""Which pictures an entry gets."""

from reglamento.core.errors import InputError, ReglamentoError
from reglamento.core.registry import Registry
from reglamento.law.examples import rule_of
from reglamento.law.pictures import Drawing, load_drawings
from reglamento.law.schema import Entry
from reglamento.law.specification import Specification
from reglamento.site.markup import tag
from reglamento.site.pictures.cascade import draw_cascade
from reglamento.site.pictures.curve import draw_curve
from reglamento.site.pictures.feeds import draw_feeds
from reglamento.site.pictures.parts import Link, Picture, Subject, figure
from reglamento.site.pictures.stages import draw_stages
from reglamento.site.pictures.timetable import draw_timetable


def pictures_for(
    entry: Entry, specification: Specification, registry: Registry, link: Link
) -> list[Picture]:
    """Those that the rules folder asks for on this entry's page, then what feeds its formulas.

    `link` gives the address of a provision's page, or None if it has none.
    """
    pictures = []
    for path, drawing in load_drawings(specification).items():
        if entry.id not in drawing.provisions:
            continue
        try:
            rule = rule_of(entry, drawing.function, registry)
            pictures.append(_drawn(drawing, Subject(rule, entry, specification, link)))
        except ReglamentoError as error:
            raise InputError(f"{path}: {error}") from error
    subjects = [Subject(rule, entry, specification, link) for rule in registry.serving(entry.id)]
    if feeds := draw_feeds(subjects):
        pictures.append(Picture("De dónde sale cada dato", figure("feeds", feeds)))
    return pictures


def _drawn(drawing: Drawing, subject: Subject) -> Picture:
    if drawing.timetable:
        kind, body = "timetable", draw_timetable(subject, drawing.given, drawing.timetable)
    elif drawing.cascade:
        kind, body = "cascade", draw_cascade(subject, drawing.given, drawing.cascade)
    elif drawing.stages:
        kind, body = "stages", draw_stages(subject, drawing.given, drawing.stages)
    else:
        assert drawing.curve
        kind, body = "curve", draw_curve(subject, drawing.given, drawing.curve)
    caption = tag("p", drawing.caption, class_="picture-caption") if drawing.caption else None
    return Picture(drawing.title, figure(kind, caption, body), is_procedure=not drawing.curve)
