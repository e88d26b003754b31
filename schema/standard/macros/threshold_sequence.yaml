# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Threshold Sequence
table: C.11.33.1-1
section: C.11.33.1.2
attributes:
  - keyword: ThresholdSequence
    type: 1C
    required_if: fact(threshold_applied) and absent(SoftcopyVOILUTSequence)
    otherwise: fact(threshold_applied)
    sentence: dd0c620eab77
    items: 1-n
    paragraph: para_d5b9c1bd-db47-4c27-9faf-971074887fe3
    attributes:
      - keyword: ThresholdType
        type: 1
        enumerated:
          - RANGE_INCL
          - RANGE_EXCL
          - GREATER_OR_EQUAL
          - LESS_OR_EQUAL
          - GREATER_THAN
          - LESS_THAN
        paragraph: para_a705002e-ac0d-4d60-8eb6-69131b0c11e1
      - keyword: ThresholdValueSequence
        type: 1
        checks:
          - require: not (ThresholdType in ("GREATER_OR_EQUAL", "LESS_OR_EQUAL", "GREATER_THAN", "LESS_THAN")) or count(this) == 1
            sentence: 93b062106374
        paragraph: para_d1fb8d69-9da7-428c-b7b0-1048b9a71dca
        attributes:
          - keyword: ThresholdValue
            type: 1
            paragraph: para_ae790ae5-ec0c-4abc-baeb-040380612ee9
