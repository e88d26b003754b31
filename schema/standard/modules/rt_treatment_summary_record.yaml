# Imported from the standard. To correct it, write a reading or a patch.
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
  - keyword: TreatmentStatusComment
    type: 3
  - keyword: FirstTreatmentDate
    type: 2
  - keyword: MostRecentTreatmentDate
    type: 2
  - keyword: FractionGroupSummarySequence
    type: 3
    items: 1-n
    attributes:
      - keyword: ReferencedFractionGroupNumber
        type: 3
      - keyword: FractionGroupType
        type: 2
        enumerated:
          - EXTERNAL_BEAM
          - BRACHY
      - keyword: NumberOfFractionsPlanned
        type: 2
      - keyword: NumberOfFractionsDelivered
        type: 2
      - keyword: FractionStatusSummarySequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ReferencedFractionNumber
            type: 1
          - keyword: ClinicalFractionNumber
            type: 3
          - keyword: TreatmentDate
            type: 2
          - keyword: TreatmentTime
            type: 2
          - keyword: TreatmentTerminationStatus
            type: 2
            enumerated:
              - NORMAL
              - OPERATOR
              - MACHINE
              - UNKNOWN
  - keyword: TreatmentSummaryMeasuredDoseReferenceSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: ReferencedDoseReferenceNumber
        type: 3
      - keyword: DoseReferenceDescription
        type: 3
      - keyword: CumulativeDoseToDoseReference
        type: 1
  - keyword: TreatmentSummaryCalculatedDoseReferenceSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: ReferencedDoseReferenceNumber
        type: 3
      - keyword: DoseReferenceDescription
        type: 3
      - keyword: CumulativeDoseToDoseReference
        type: 1
