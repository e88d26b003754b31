# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Real World Value Mapping
table: C.25.2-1
section: C.25.2
attributes:
  - keyword: ContentDate
    type: 1
    paragraph: para_8fddf379-4e5a-4a01-8b62-285f919859d1
  - keyword: ContentTime
    type: 1
    paragraph: para_b5de44dc-9b2c-4fb3-ba8c-5fc28ca86b70
  - include: content_identification
    paragraph: para_be0ce4fd-1dfb-4351-b9c5-09971f16d77b
  - keyword: ReferencedImageRealWorldValueMappingSequence
    type: 1
    items: 1-n
    paragraph: para_24ac8488-8ce5-401a-8747-3ac7a2161ebb
    attributes:
      - include: real_world_value_mapping_macro
        paragraph: para_2442782b-014a-414d-89ea-406cda52c580
      - keyword: ReferencedImageSequence
        type: 1
        items: 1-n
        paragraph: para_e37a09cf-3905-464f-b64b-edd22dcd12cb
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_a06af22e-3a38-4061-b1d2-49be551f3bef
