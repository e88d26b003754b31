# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Real World Value Mapping
table: C.25.2-1
section: C.25.2
attributes:
  - keyword: ContentDate
    type: 1
  - keyword: ContentTime
    type: 1
  - include: content_identification
  - keyword: ReferencedImageRealWorldValueMappingSequence
    type: 1
    items: 1-n
    attributes:
      - include: real_world_value_mapping_macro
      - keyword: ReferencedImageSequence
        type: 1
        items: 1-n
        attributes:
          - include: image_sop_instance_reference
