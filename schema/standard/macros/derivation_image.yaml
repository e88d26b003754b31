# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Derivation Image
table: C.7.6.16-7
section: C.7.6.16.2.6
attributes:
  - keyword: DerivationImageSequence
    type: 2
    attributes:
      - keyword: DerivationDescription
        type: 3
      - keyword: DerivationCodeSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 43d35afcab3a
        attributes:
          - include: code_sequence
      - keyword: SourceImageSequence
        type: 2
        attributes:
          - include: image_sop_instance_reference
          - keyword: PurposeOfReferenceCodeSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 7ace3ebbfa22
            attributes:
              - include: code_sequence
          - keyword: SpatialLocationsPreserved
            type: 3
            value_sets:
              - enumerated:
                  - "YES"
                  - "NO"
                  - REORIENTED_ONLY
                origin: grammar
          - keyword: PatientOrientation
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 04096fd2aa39
