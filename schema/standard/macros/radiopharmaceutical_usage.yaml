# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Radiopharmaceutical Usage
table: C.7.6.16.2-20
section: C.7.6.16.2.19
attributes:
  - keyword: RadiopharmaceuticalUsageSequence
    type: 1
    items: 1-n
    paragraph: para_a0f56250-d20d-4b61-8919-bc770c8ef977
    attributes:
      - keyword: RadiopharmaceuticalAgentNumber
        type: 1
        paragraph: para_2d20de5f-40f8-4944-8921-d50610324a28
