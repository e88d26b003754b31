# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Intravascular OCT Processing Parameters
table: C.8.27.4-1
section: C.8.27.4
attributes:
  - keyword: OCTZOffsetApplied
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_144f9e08-ca28-4d7c-98f1-e874f53f5a12
  - keyword: RefractiveIndexApplied
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_1451fb2b-69f8-4db2-a0a9-f71256075c4d
  - keyword: ALinePixelSpacing
    type: 1
    paragraph: para_4dccf079-2de0-4074-ab71-3af734f1797e
  - keyword: PixelIntensityRelationship
    type: 1
    defined:
      - LIN
      - LOG
    paragraph: para_e4691b24-3edd-490a-8c8d-b84458280bb4
  - keyword: FirstALineLocation
    type: 1
    paragraph: para_05e8fe0d-d620-4bb4-af0d-9b2d3a6fb9c5
