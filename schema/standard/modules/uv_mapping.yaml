# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: UV Mapping
table: C.27.6-1
section: C.27.6
attributes:
  - keyword: UVMappingSequence
    type: 1
    items: 1-n
    paragraph: para_4d5ca629-0090-4007-be04-8efddcc9e45c
    attributes:
      - keyword: ReferencedSurfaceNumber
        type: 1C
        required_if: present(SurfaceSequence) and count(SurfaceSequence) > 1
        sentence: ea86efdf62bf
        paragraph: para_7934d90e-eb47-4116-babb-3edca3f08fd8
      - keyword: TextureLabel
        type: 1
        paragraph: para_ce07cd21-d7e3-4f6f-b6f6-93bbb04c57ef
      - keyword: UValueData
        type: 1
        paragraph: para_6cf13af7-2eb3-4abc-8e02-cc3879c6ce29
      - keyword: VValueData
        type: 1
        paragraph: para_7e1e3eb6-4a04-4277-b456-7b00d2bfa349
      - keyword: ReferencedTextureSequence
        type: 1
        items: 1
        paragraph: para_414593c0-ceb8-42e5-906f-b215c67537c7
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_2d24b858-61a5-4a09-b4f2-d6cde9740c40
