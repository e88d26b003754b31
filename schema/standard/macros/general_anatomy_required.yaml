# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: General Anatomy Required
table: 10-6
section: "10.5"
attributes:
  - keyword: AnatomicRegionSequence
    type: 2
    items: 0-1
    paragraph: para_6e416165-236e-4d21-bed9-3e2925a564a9
    attributes:
      - include: code_sequence
        paragraph: para_19b4b677-b208-4c05-9630-00e16bdf9f87
      - keyword: AnatomicRegionModifierSequence
        type: 3
        items: 1-n
        paragraph: para_9a00f064-5405-496b-9f97-aa200f8e5e91
        attributes:
          - include: code_sequence
            paragraph: para_2297000c-7269-47e5-8c9e-db0795f399e9
  - include: primary_anatomic_structure
    paragraph: para_93a89af7-a54e-4495-a830-b9a61f46822e
