# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Calculated Dose Reference Record
table: C.8-56
section: C.8.8.20
attributes:
  - keyword: CalculatedDoseReferenceSequence
    type: 1
    attributes:
      - keyword: ReferencedDoseReferenceNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 59a134da48e4
      - keyword: CalculatedDoseReferenceNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: baced6114624
      - keyword: CalculatedDoseReferenceDoseValue
        type: 2
      - keyword: CalculatedDoseReferenceDescription
        type: 3
