# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Salvage Session Beam
table: C.36.2.2.23-1
section: C.36.2.2.23
attributes:
  - keyword: ReferencedBeamNumber
    type: 3
  - keyword: BeamName
    type: 3
  - keyword: EntityLongLabel
    type: 3
  - keyword: BeamDescription
    type: 3
  - keyword: CurrentFractionNumber
    type: 2
  - keyword: ClinicalFractionNumber
    type: 3
  - keyword: TreatmentDeliveryType
    type: 2
    defined:
      - TREATMENT
      - OPEN_PORTFILM
      - TRMT_PORTFILM
      - CONTINUATION
      - SETUP
  - keyword: TreatmentTerminationStatus
    type: 1
    enumerated:
      - NORMAL
      - OPERATOR
      - MACHINE
      - UNKNOWN
  - keyword: RTTreatmentTerminationReasonCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: TreatmentTerminationDescription
    type: 3
  - keyword: DeliveredPrimaryMeterset
    type: 3
