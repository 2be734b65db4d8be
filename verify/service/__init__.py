"""The HTTP service and its page: a thin shell over the same code as the command line."""
