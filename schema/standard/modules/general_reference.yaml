# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Reference
table: C.12-10
section: C.12.4
attributes:
  - keyword: ReferencedImageSequence
    type: 3
    items: 1-n
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
  - keyword: ReferencedInstanceSequence
    type: 3
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: DerivationDescription
    type: 3
  - keyword: DerivationCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: SourceImageSequence
    type: 3
    items: 1-n
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: SpatialLocationsPreserved
        type: 3
        enumerated:
          - "YES"
          - "NO"
          - REORIENTED_ONLY
      - keyword: PatientOrientation
        type: 1C
        required_if: SpatialLocationsPreserved == "REORIENTED_ONLY"
        sentence: addd9d9bd553
  - keyword: SourceInstanceSequence
    type: 3
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
