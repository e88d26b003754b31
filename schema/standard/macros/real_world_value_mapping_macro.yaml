# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Real World Value Mapping
table: C.7.6.16-12
section: C.7.6.16.2.11
attributes:
  - keyword: RealWorldValueMappingSequence
    type: 1
    items: 1-n
    attributes:
      - include: real_world_value_mapping_item
