"""What every other part needs: the error, files, translatable text and the version."""

from verify.base.errors import Error
from verify.base.files import (
    PACKAGE,
    STARTERS,
    bundled,
    fault_of_the_machine,
    read_whole,
    readable,
    refuse_to_overwrite,
    require_ending,
    write_whole,
)
from verify.base.optional import known
from verify.base.text import Key, Phrasing, Text, _, joined, phrased, verbatim
from verify.base.version import NAME, VERSION
