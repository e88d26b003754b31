# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Biosafety Conditions
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (127010, DCM, "Biosafety conditions")
    requirement: M
    paragraph: para_767679c5-224e-43de-98be-e799017e586a
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (409599009, SCT, "Biosafety level")
        requirement: U
        values: DCID 601
        paragraph: para_58a2830c-5fc8-4004-b63b-2359323d62d0
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (127011, DCM, "Reason for biosafety controls")
        requirement: U
        values: DCID 602
        paragraph: para_3c57daf3-5700-4e5a-8b04-212360a4ab91
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_cb9cc49e-1435-460f-a039-11a824082862
