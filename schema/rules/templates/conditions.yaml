# yaml-language-server: $schema=../../template_rules.schema.json
# Conditions that the Requirement Type of their row does not carry.
version: 1
rules:
  - template: 4014
    row: 2
    name: standard
    severity: warning
    message: a quality assessment should name its quality control standard (row 3)
    note: The condition of row 3 demands it, but the row's type is UC.
    require: present(row("3"))
