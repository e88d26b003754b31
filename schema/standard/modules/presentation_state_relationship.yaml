# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Presentation State Relationship
table: C.11.11-1
section: C.11.11
attributes:
  - include: presentation_state_relationship_macro
