# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Referenced Object
extensible: true
ordered: true
rows:
  - row: "1"
    type: COMPOSITE
    concept: BCID 3407
    requirement: M
    paragraph: para_a0554b81-5f39-4488-81f6-1000e6b74dd2
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (121144, DCM, "Document Title")
        requirement: MC
        required_if: matches(row("1").ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.88\.(?!59$)\d+")
        forbidden_if: matches(row("1").ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.(?!88\.|78\.6$|79\.1$).*")
        sentence: 764587095a79
        origin: reading
        paragraph: para_ad4e4c22-564e-4d16-8b7b-27e6885607b7
      - row: "3"
        include: "3010"
        requirement: U
        paragraph: para_bf139c37-c103-469e-8197-2f10863f81f7
