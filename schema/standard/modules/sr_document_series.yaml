# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: SR Document Series
table: C.17-1
section: C.17.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - SR
    paragraph: para_81d2408c-23a5-4e93-b338-36d5627794a2
  - keyword: SeriesInstanceUID
    type: 1
    paragraph: para_faa190f1-f8af-4c97-b3ad-adb5c434565e
  - keyword: SeriesNumber
    type: 1
    paragraph: para_df88e9c1-b5dd-4488-b78d-faa6f93400ec
  - keyword: SeriesDate
    type: 3
    paragraph: para_96cd118d-c300-4cbb-93d6-b892e89170b9
  - keyword: SeriesTime
    type: 3
    paragraph: para_0c959f49-d77a-4453-9fed-508e42e0b24d
  - keyword: ProtocolName
    type: 3
    paragraph: para_440c67ad-57a0-4be6-8202-230cd16e702d
  - keyword: SeriesDescription
    type: 3
    paragraph: para_f2913f6f-9ffd-4357-8cd4-bcbfe37d718a
  - keyword: SeriesDescriptionCodeSequence
    type: 3
    items: 1
    paragraph: para_65b1813e-e7ef-4803-88cc-ed5e14d7db12
    attributes:
      - include: code_sequence
        paragraph: para_be4c693b-32b8-4cd2-8ab0-62e3f67d600a
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 2
    items: 0-1
    paragraph: para_57437f1d-7d06-4563-8f2d-3637edffccd0
    attributes:
      - include: sop_instance_reference
        paragraph: para_945e0fed-878f-4ab8-957a-0b4b51660f76
  - keyword: TreatmentSessionUID
    type: 3
    paragraph: para_91988541-89a2-43b6-9126-f430139f1424
