# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Calculated Dose Reference Record
table: C.8-56
section: C.8.8.20
attributes:
  - keyword: CalculatedDoseReferenceSequence
    type: 1
    items: 1-n
    paragraph: para_24f94fe1-4534-4199-a718-47001af03dd7
    attributes:
      - keyword: ReferencedDoseReferenceNumber
        type: 1C
        required_if: absent(CalculatedDoseReferenceNumber)
        sentence: 4dd517fb3218
        paragraph: para_fb5a263e-c968-4f89-b2f4-4ef3fd997b38
      - keyword: CalculatedDoseReferenceNumber
        type: 1C
        required_if: absent(ReferencedDoseReferenceNumber)
        sentence: 541ece8302bf
        paragraph: para_f33439fe-a7a9-43a4-903d-0c05b85c16e6
      - keyword: CalculatedDoseReferenceDoseValue
        type: 2
        paragraph: para_2e657f89-8172-4161-a58d-b42dedc3eb05
      - keyword: CalculatedDoseReferenceDescription
        type: 3
        paragraph: para_cd4b631c-b6a8-4077-85fe-d0d8e29d22be
