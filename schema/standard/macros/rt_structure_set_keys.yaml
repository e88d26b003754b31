# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Structure Set Keys
table: F.5-20
section: F.5.20
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_44e463d1-f2e0-4017-990b-88d18b5051bc
  - keyword: InstanceNumber
    type: 1
    paragraph: para_a43a52cf-5ea3-4b0e-a2d1-16f20d4ae429
  - keyword: StructureSetLabel
    type: 1
    paragraph: para_f1243c1f-9372-457f-b691-41a845bbb33d
  - keyword: StructureSetDate
    type: 2
    paragraph: para_ec6ae480-660c-4398-9082-345a485d9df8
  - keyword: StructureSetTime
    type: 2
    paragraph: para_b18e5523-f620-4c89-af3d-02a4a238fcbe
  - wildcard: any
