"""The dossier: one asset's repairs, from its record, as a document that can be signed."""
