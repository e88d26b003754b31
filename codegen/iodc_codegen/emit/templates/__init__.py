"""The layout of the generated files. Every value arrives as finished code."""

from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined

from iodc_codegen.emit.wrapping import wrap


@cache
def _environment() -> Environment:
    return Environment(
        loader=PackageLoader("iodc_codegen.emit"),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )


def render(template: str, /, **values: object) -> str:
    lines = _environment().get_template(template).render(values).splitlines()
    return "".join(f"{part}\n" for line in lines for part in wrap(line))
