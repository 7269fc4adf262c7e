"""Put a finished site in its folder, touching only the files that an earlier build wrote."""

import shutil
from contextlib import suppress
from pathlib import Path

from reglamento.core.errors import InputError
from reglamento.core.files import MEGABYTE, read_text, write_whole

MANIFEST = ".reglamento-site"


def write_manifest(site: Path) -> None:
    """Hidden files are not ours: MkDocs leaves them in the folder that it builds into."""
    _record(site, {name for name in _files(site) if not name.startswith(".")})


def check_usable(out: Path) -> None:
    if out.exists() and not out.is_dir():
        raise InputError(f"{out}: is not a folder; choose another --out")
    if out.exists() and not (out / MANIFEST).is_file() and any(out.iterdir()):
        raise InputError(
            f"{out}: holds files and is not a site that we built; choose a new or empty folder"
        )


def install(site: Path, out: Path) -> None:
    """Move the files of `site` into `out`. Anything else that was put there stays."""
    out.mkdir(exist_ok=True)
    new, old, present = _recorded(site), _recorded(out), _files(out)
    needed = new | {parent.as_posix() for name in new for parent in Path(name).parents}
    blocking = (needed & (present - old)) | {name for name in new if (out / name).is_dir()}
    if blocking:
        raise InputError(f"{out / min(blocking)}: is not ours and is in the site's way; move it")
    _record(out, new | old)
    for name in sorted(new):
        (out / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.move(site / name, out / name)
    for name in (old & present) - new:
        (out / name).unlink()
        with suppress(OSError):  # The first folder that is not empty ends it.
            for parent in Path(name).parents[:-1]:
                (out / parent).rmdir()
    _record(out, new)


def _files(folder: Path) -> set[str]:
    found = (path for path in folder.rglob("*") if path.is_symlink() or not path.is_dir())
    return {path.relative_to(folder).as_posix() for path in found}


def _recorded(folder: Path) -> set[str]:
    manifest = folder / MANIFEST
    return set(read_text(manifest, 10 * MEGABYTE).splitlines()) if manifest.exists() else set()


def _record(folder: Path, names: set[str]) -> None:
    write_whole(folder / MANIFEST, "".join(f"{name}\n" for name in sorted(names)))
