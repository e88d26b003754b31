# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Functional MR
table: C.8-100c
section: C.8.13.5.15
attributes:
  - keyword: FunctionalMRSequence
    type: 1
    items: 1
    paragraph: para_58c4bb1f-8d6b-4387-898d-9c87bc9e8a5d
    attributes:
      - keyword: SettlingPhaseFrame
        type: 1C
        required_if: FunctionalSettlingPhaseFramesPresent == "YES"
        sentence: f4e28e63266b
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_0b6f88ab-c595-464f-9b2e-7dcf4f4454e2
      - keyword: FunctionalSyncPulse
        type: 1
        paragraph: para_f2e44a79-d9ed-4341-ad65-1d120cfdd4a5
