# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Measured Dose Reference Record
table: C.8-55
section: C.8.8.19
attributes:
  - keyword: MeasuredDoseReferenceSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ReferencedDoseReferenceNumber
        type: 1C
        required_if: absent(MeasuredDoseReferenceNumber)
        sentence: f7a73e267ce6
      - keyword: MeasuredDoseReferenceNumber
        type: 1C
        required_if: absent(ReferencedDoseReferenceNumber)
        sentence: 541ece8302bf
      - keyword: DoseUnits
        type: 1
        enumerated:
          - GY
          - RELATIVE
      - keyword: MeasuredDoseValue
        type: 2
      - keyword: MeasuredDoseType
        type: 2
        defined:
          - DIODE
          - TLD
          - ION_CHAMBER
          - GEL
          - EPID
          - FILM
      - keyword: MeasuredDoseDescription
        type: 3
