# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Calculated Dose Reference Record
table: C.8-56
section: C.8.8.20
attributes:
  - keyword: CalculatedDoseReferenceSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ReferencedDoseReferenceNumber
        type: 1C
        required_if: absent(CalculatedDoseReferenceNumber)
        sentence: 4dd517fb3218
      - keyword: CalculatedDoseReferenceNumber
        type: 1C
        required_if: absent(ReferencedDoseReferenceNumber)
        sentence: 541ece8302bf
      - keyword: CalculatedDoseReferenceDoseValue
        type: 2
      - keyword: CalculatedDoseReferenceDescription
        type: 3
