# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Treatment Summary Record
table: C.8-59
section: C.8.8.23
attributes:
  - keyword: CurrentTreatmentStatus
    type: 1
    enumerated:
      - NOT_STARTED
      - ON_TREATMENT
      - ON_BREAK
      - SUSPENDED
      - STOPPED
      - COMPLETED
    paragraph: para_8786893d-400e-470f-b041-328008a9925f
  - keyword: TreatmentStatusComment
    type: 3
    paragraph: para_5ac1d4a1-1f6f-417f-85d5-4e0c5f405195
  - keyword: FirstTreatmentDate
    type: 2
    paragraph: para_7423d2b5-3a2d-4ace-b43e-4e8a86e67f13
  - keyword: MostRecentTreatmentDate
    type: 2
    paragraph: para_1eea8007-7f0e-48e5-b81e-13ca6a4c64b3
  - keyword: FractionGroupSummarySequence
    type: 3
    items: 1-n
    paragraph: para_e3fe3cd6-4b15-429d-9503-b49247c0435c
    attributes:
      - keyword: ReferencedFractionGroupNumber
        type: 3
        paragraph: para_8daf2d13-fdf7-4b96-9780-ff0e4e77fdc3
      - keyword: FractionGroupType
        type: 2
        enumerated:
          - EXTERNAL_BEAM
          - BRACHY
        paragraph: para_06ee6729-48f3-468f-9a5b-5c92e24da9c9
      - keyword: NumberOfFractionsPlanned
        type: 2
        paragraph: para_03de4aa4-7095-47d5-a2e3-913af679f963
      - keyword: NumberOfFractionsDelivered
        type: 2
        paragraph: para_e6b66c53-623e-4998-99c7-574515347882
      - keyword: FractionStatusSummarySequence
        type: 3
        items: 1-n
        paragraph: para_f9e19ce0-13fe-4c5e-9ae6-bef162245a7c
        attributes:
          - keyword: ReferencedFractionNumber
            type: 1
            paragraph: para_a8b2c32b-6b65-4042-bb7c-612e45241897
          - keyword: TreatmentDate
            type: 2
            paragraph: para_b23f850c-1c23-44f5-87f7-8af6d149d518
          - keyword: TreatmentTime
            type: 2
            paragraph: para_a9c0d390-f27b-4699-9f40-1fe29fe10ab9
          - keyword: TreatmentTerminationStatus
            type: 2
            enumerated:
              - NORMAL
              - OPERATOR
              - MACHINE
              - UNKNOWN
            paragraph: para_ab3b6484-9b21-4fe9-a9aa-6074733a5f1c
  - keyword: TreatmentSummaryMeasuredDoseReferenceSequence
    type: 3
    items: 1-n
    paragraph: para_cdd32bd0-09c6-4c3a-b77f-f0782126df77
    attributes:
      - keyword: ReferencedDoseReferenceNumber
        type: 3
        paragraph: para_5bf88447-cf7e-4acc-b61e-5f8b66a4aa49
      - keyword: DoseReferenceDescription
        type: 3
        paragraph: para_420daad2-c8c0-4cee-ba84-e37ab2f70507
      - keyword: CumulativeDoseToDoseReference
        type: 1
        paragraph: para_f48e2d60-0e2e-4a12-8313-aa6afb313f31
  - keyword: TreatmentSummaryCalculatedDoseReferenceSequence
    type: 3
    items: 1-n
    paragraph: para_8a252aa9-c0b8-474d-9f3b-75afd064588b
    attributes:
      - keyword: ReferencedDoseReferenceNumber
        type: 3
        paragraph: para_16f787c0-fec5-41ab-a03f-c55d763dc5d0
      - keyword: DoseReferenceDescription
        type: 3
        paragraph: para_1da057e9-b491-44ab-8107-b525233731ab
      - keyword: CumulativeDoseToDoseReference
        type: 1
        paragraph: para_684c5339-1589-4ff4-8962-e8787402b9e1
