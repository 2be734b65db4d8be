- id: slideway-check
  name: slideway check
  description: Checks the slide guide specs that a commit changes.
  entry: slideway check --skip-others
  language: python
  files: (?i)\.ya?ml$
  # Hidden files and folders, which `slideway check FOLDER` passes over too.
  exclude: (^|/)\.
  # The command spreads its work over the cores itself.
  require_serial: true
