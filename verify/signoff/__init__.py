"""Signs a report, and proves one: who signed it, whether it changed, and whether it is true."""
