"""A setting of the process, for the command line and the service's workers."""


def keep_freed_memory() -> None:
    """Free a block so large that glibc stops handing smaller ones back to the system.

    Fetching the pages of each passing array anew would take as long as the arithmetic.
    """
    bytes(30 * 2**20)
