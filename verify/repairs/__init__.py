"""Repairs: their record, the forecast of their life, their dossier, and fitting wear constants."""
