# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_1017eb04-acef-4dee-a094-5030159e8bf1
    attributes:
      - wildcard: any
