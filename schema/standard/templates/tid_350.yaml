# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: References to Supporting Evidence
extensible: false
ordered: true
rows:
  - row: "1"
    type: IMAGE
    concept: BCID 7003
    vm: 1-n
    requirement: U
    paragraph: para_d9479391-8b76-42ce-8cd3-692bd4869507
  - row: "2"
    type: SCOORD
    concept: BCID 7003
    vm: 1-n
    requirement: U
    paragraph: para_9c6c717e-a983-472d-a3c0-9d31bb6cf938
    rows:
      - row: "3"
        relationship: SELECTED FROM
        type: IMAGE
        requirement: M
        paragraph: para_e0c1a144-96ee-4887-bbd9-fcbeb2059e93
  - row: "4"
    type: COMPOSITE
    concept: DT (122073, DCM, "Current procedure evidence")
    vm: 1-n
    requirement: U
    paragraph: para_3cf2fed0-3870-462b-a916-f29bd9a40692
    rows:
      - row: "5"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121144, DCM, "Document Title")
        requirement: U
        paragraph: para_afbb3fd1-8fb2-43ee-ba6b-f9d76e6e5696
