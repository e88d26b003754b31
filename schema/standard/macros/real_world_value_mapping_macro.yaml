# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Real World Value Mapping
table: C.7.6.16-12
section: C.7.6.16.2.11
attributes:
  - keyword: RealWorldValueMappingSequence
    type: 1
    items: 1-n
    paragraph: para_b1498116-7b7c-4fee-b4e3-b5265b8a3c1e
    attributes:
      - include: real_world_value_mapping_item
        paragraph: para_afabc969-08f8-4c26-8170-f69ce363de55
