# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Unassigned Shared Converted Attributes
table: C.7.6.16.2.25.1-1
section: C.7.6.16.2.25.1
attributes:
  - keyword: UnassignedSharedConvertedAttributesSequence
    type: 1C
    required_if: fact(unassigned_shared_attributes)
    sentence: bc43afa930b2
    origin: reading
    items: 1
    attributes:
      - wildcard: any
