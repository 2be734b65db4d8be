"""Asks of a design what would happen with other values: what would pass, and what matters."""
