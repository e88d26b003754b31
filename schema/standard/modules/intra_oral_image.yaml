# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Intra-Oral Image
table: C.8-76
section: C.8.11.9
attributes:
  - keyword: PositionerType
    type: 1
    enumerated:
      - NONE
      - CEPHALOSTAT
      - RIGID
    paragraph: para_57d80332-3a16-4663-8fa2-a4efa06765de
  - keyword: ImageLaterality
    type: 1
    enumerated:
      - R
      - L
      - B
    paragraph: para_b87f801c-159a-434c-91bc-5bfd6b47da7a
  - keyword: AnatomicRegionSequence
    type: 1
    items: 1
    paragraph: para_0457d063-f249-4210-ab80-9861ad5bfe18
    attributes:
      - include: code_sequence
        paragraph: para_ab0332c1-c90b-4a27-9863-f6fa206cd7ef
      - keyword: AnatomicRegionModifierSequence
        type: 1C
        required_if: absent(PrimaryAnatomicStructureSequence)
        sentence: 0cffa2d37336
        items: 1
        paragraph: para_6a6300a4-5349-48ef-9c9a-cfbb60b17a88
        attributes:
          - include: code_sequence
            paragraph: para_16f4a0a5-d1a1-4ca3-8513-65e46ba27318
  - keyword: PrimaryAnatomicStructureSequence
    type: 1C
    required_if: all(absent(x.AnatomicRegionModifierSequence) for x in AnatomicRegionSequence)
    sentence: 44fbfc22c236
    origin: reading
    items: 1-n
    paragraph: para_a1a76de8-7f1d-44db-adcd-41625a313c3c
    attributes:
      - include: code_sequence
        paragraph: para_88e36143-16f9-4ce6-8c55-b8aec824651c
