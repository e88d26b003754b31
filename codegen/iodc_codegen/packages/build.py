"""The files of a package: its modules, the copies of its inputs, and its manifest."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from iodc.compiled import shipped
from iodc.compiled.inputs import Input
from iodc.compiled.manifest import Manifest, checksum
from iodc.packages import MANIFEST
from iodc_codegen.assemble import Assembled
from iodc_codegen.emit.package import compile_package
from iodc_codegen.packages.lean import compile_lean
from iodc_codegen.packages.staging import Staged, staged
from iodc_codegen.schema.model import Schema


def whole_package(assembled: Assembled, inputs: Staged) -> dict[str, bytes]:
    modules = _encoded(compile_package(assembled.schema).files)
    return modules | _with_manifest({}, (), assembled, inputs)


def lean_package(assembled: Assembled, inputs: Staged, standard: Schema | None) -> dict[str, bytes]:
    lean = compile_lean(assembled.schema, standard)
    return _with_manifest(_encoded(lean.files), lean.removed, assembled, inputs)


def for_cache(inputs: Sequence[Input]) -> dict[str, bytes]:
    """`iodc.compiled.cache` calls this by name.

    An entry is lean even for another edition, as it never outlives the shipped validators.
    """
    with staged(inputs) as files:
        edition = files.edition()
        standard = edition.assemble().schema
        assembled = files.assemble(edition, standard)
        return lean_package(assembled, files, None if files.paths("edition") else standard)


def _with_manifest(
    modules: Mapping[str, bytes], removed: Sequence[str], assembled: Assembled, inputs: Staged
) -> dict[str, bytes]:
    files = {**modules, **{name: each.content for name, each in inputs.inputs.items()}}
    manifest = Manifest(
        shipped.digest(),
        {name: each.kind for name, each in inputs.inputs.items()},
        {name: checksum(content) for name, content in files.items()},
        removed,
        [inputs.about_copies(note) for note in assembled.notes],
    )
    return files | {MANIFEST: manifest.as_text().encode()}


def _encoded(files: Mapping[str, str]) -> dict[str, bytes]:
    return {name: text.encode() for name, text in files.items()}
