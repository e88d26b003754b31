# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Composite Object Reference
table: C.18.3-1
section: C.18.3
attributes:
  - keyword: ReferencedSOPSequence
    type: 1
    items: 1
    paragraph: para_566107c7-d029-426a-9921-2955fbb586bd
    attributes:
      - include: sop_instance_reference
        paragraph: para_a1c8b0ed-8e8c-40ba-b3f7-43cf35c50eb5
