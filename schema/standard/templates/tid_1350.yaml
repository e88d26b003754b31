# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Negation Modifier, Presence of Finding
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: HAS CONCEPT MOD
    type: CODE
    concept: EV (121052, DCM, "Presence of property")
    requirement: M
    values: DCID 240
    paragraph: para_297749e4-3a43-4413-be47-3e1937241747
