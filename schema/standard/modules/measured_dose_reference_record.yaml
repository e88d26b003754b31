# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Measured Dose Reference Record
table: C.8-55
section: C.8.8.19
attributes:
  - keyword: MeasuredDoseReferenceSequence
    type: 1
    items: 1-n
    paragraph: para_5bd5c7b4-8d60-4a34-9422-bccf4ec06d66
    attributes:
      - keyword: ReferencedDoseReferenceNumber
        type: 1C
        required_if: absent(MeasuredDoseReferenceNumber)
        sentence: f7a73e267ce6
        paragraph: para_705092c4-0f9d-4213-8d46-f97d62cc414a
      - keyword: MeasuredDoseReferenceNumber
        type: 1C
        required_if: absent(ReferencedDoseReferenceNumber)
        sentence: 541ece8302bf
        paragraph: para_3fde2885-2a4f-4ce2-8f43-1c6452cdcc0e
      - keyword: DoseUnits
        type: 1
        enumerated:
          - GY
          - RELATIVE
        paragraph: para_4c145643-424b-4656-b677-7c2f115ea773
      - keyword: MeasuredDoseValue
        type: 2
        paragraph: para_922ca66c-c95f-4186-bef9-fd14637e0f1f
      - keyword: MeasuredDoseType
        type: 2
        defined:
          - DIODE
          - TLD
          - ION_CHAMBER
          - GEL
          - EPID
          - FILM
        paragraph: para_612f9336-95e2-4252-abb2-742134027dff
      - keyword: MeasuredDoseDescription
        type: 3
        paragraph: para_f0626317-712d-4d3a-a23c-b66c378a7722
