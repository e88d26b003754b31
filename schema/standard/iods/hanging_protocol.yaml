# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hanging Protocol
table: A.44.3-1
section: A.44.3
modules:
  - module: sop_common
    entity: Hanging Protocol
    usage: M
  - module: hanging_protocol_definition
    entity: Hanging Protocol
    usage: M
  - module: hanging_protocol_environment
    entity: Hanging Protocol
    usage: M
  - module: hanging_protocol_display
    entity: Hanging Protocol
    usage: M
