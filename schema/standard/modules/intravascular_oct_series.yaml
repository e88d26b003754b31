# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Intravascular OCT Series
table: C.8.27.1-1
section: C.8.27.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - IVOCT
    paragraph: para_47e259c6-f25e-4013-8d8d-ff5396774277
  - keyword: SeriesNumber
    type: 1
    paragraph: para_7eaef346-c15b-4110-a897-8dc6dae958d4
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_2d878b9b-83c9-4b78-a489-5b3c0f9d79f0
    attributes:
      - keyword: ReferencedSOPClassUID
        type: 1
        paragraph: para_2c5e20fc-cdc0-4f66-93d2-16734966887c
      - keyword: ReferencedSOPInstanceUID
        type: 1
        paragraph: para_695ec331-aba4-4b6c-bd48-7ab079033801
  - keyword: PresentationIntentType
    type: 1
    enumerated:
      - FOR PRESENTATION
      - FOR PROCESSING
    paragraph: para_eb617681-8ac6-4174-b20c-98600c6e2fe5
