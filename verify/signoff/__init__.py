"""Signs and audits reports: who signed, whether the file changed, and whether results agree."""
