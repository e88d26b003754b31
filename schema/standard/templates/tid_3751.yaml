# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Waveform Pattern or Event
extensible: false
ordered: true
parameters:
  - AnnotationClassification
  - AnnotationCode
rows:
  - row: "1"
    type: CODE
    concept: $AnnotationClassification
    requirement: M
    values: $AnnotationCode
    paragraph: para_a3eaa10f-44bc-43a0-bce3-09aa4487af4b
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (130875, DCM, "Waveform Annotation Modifier")
        vm: 1-n
        requirement: U
        paragraph: para_af8846ce-d4d8-453b-9086-be6956cc6bcc
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: U
        paragraph: para_e7dddc3e-0bb7-46cd-818d-9d3fb819d35a
      - row: "4"
        relationship: HAS CONCEPT MOD
        include: "4019"
        requirement: U
        paragraph: para_484005d6-0c24-409b-9fa3-3cc3f5c35e15
      - row: "5"
        include: "321"
        vm: 1-n
        requirement: M
        arguments:
          Purpose: EV (260753009, SCT, "Source")
        paragraph: para_a07023aa-ff15-4ce7-aa90-342101819ac2
      - row: "6"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (125309, DCM, "Short Label")
        requirement: U
        paragraph: para_83ef817e-612d-4fee-bdbe-3e093cd01e35
