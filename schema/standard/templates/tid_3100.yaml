# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Procedure Action
extensible: true
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: DCID 3421
    requirement: M
    values: BCID 3405
    paragraph: para_14f625c4-87e3-40a8-a637-a3f102294556
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (121124, DCM, "Procedure Action ID")
        requirement: M
        paragraph: para_18041693-c81c-4baa-b0f7-dc94fe9f6f0c
      - row: "3"
        relationship: HAS PROPERTIES
        type: PNAME
        concept: BCID 7453
        vm: 1-n
        requirement: U
        paragraph: para_f3f01098-069c-4e6e-85a4-bf210133a5b6
      - row: "4"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (121128, DCM, "Procedure Action Duration")
        requirement: U
        paragraph: para_ed2a0f9b-347b-41f2-b4c4-c057d37e8929
      - row: "5"
        include: "3010"
        requirement: U
        paragraph: para_4ef4f50f-22da-4970-a285-fb59a08ef9d7
      - row: "6"
        relationship: HAS PROPERTIES
        type: UIDREF
        concept: EV (121126, DCM, "Performed Procedure Step SOP Instance UID")
        requirement: MC
        required_if: present(row("6", "7")) or unknown
        forbidden_if: unknown
        sentence: 5e4beea5588e
        origin: reading
        paragraph: para_232d2255-716c-404e-b7fa-bfddfb01c0ec
      - row: "7"
        relationship: HAS PROPERTIES
        type: UIDREF
        concept: EV (121127, DCM, "Performed Procedure Step SOP Class UID")
        requirement: MC
        required_if: present(row("6", "7")) or unknown
        forbidden_if: unknown
        sentence: 5e4beea5588e
        origin: reading
        paragraph: para_0b15ce7f-5723-4674-8fbc-f61ec6d8146e
