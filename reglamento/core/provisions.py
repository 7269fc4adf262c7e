"""What a rule needs to know of a provision's id. The rest is in `law.ids`."""


def regulation_of(provision: str) -> str:
    return "/".join(provision.split("/")[:2])


def is_part_of(inner: str, outer: str) -> bool:
    """Whether `inner` is `outer` or one of its literals. A numeral under it is not."""
    return f"{inner}/".startswith(f"{outer}/")
