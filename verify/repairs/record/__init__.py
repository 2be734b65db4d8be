"""The repair record: a hash chain of surveys, designs, applications and inspections."""
