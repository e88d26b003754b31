# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Pediatric, Fetal and Congenital Cardiac Ultrasound Reports
extensible: true
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DCID 12245
    requirement: M
    paragraph: para_32d2afcf-787a-42d9-a978-b545a7d33dd9
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_c9f5c83b-fde7-4d22-8285-d3d3cd2a0af9
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: M
        paragraph: para_8d07fa43-aec3-45e6-b75e-7dcf38e39dc5
      - row: "4"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (18785-6, LN, "Indications for Procedure")
        requirement: U
        paragraph: para_e07a75f9-cd64-464c-a7c3-85ce2f5c7e58
        rows:
          - row: "5"
            relationship: CONTAINS
            type: CODE
            concept: EV (121071, DCM, "Finding")
            vm: 1-n
            requirement: U
            values: DCID 12246
            paragraph: para_11560ed6-04bb-4423-9606-be2b0eadaca3
          - row: "6"
            relationship: CONTAINS
            type: TEXT
            concept: EV (121071, DCM, "Finding")
            requirement: U
            paragraph: para_c7c690f9-1464-4d97-a97e-89cab54d509b
      - row: "7"
        relationship: CONTAINS
        include: "3802"
        requirement: U
        paragraph: para_df3d59fd-1973-4f78-8ffe-8ceecef75243
      - row: "8"
        relationship: CONTAINS
        include: "3602"
        requirement: U
        paragraph: para_dc82ba90-618a-43d8-a440-633deaa26fe4
      - row: "9"
        relationship: CONTAINS
        include: "5225"
        vm: 1-n
        requirement: U
        paragraph: para_bfd42e89-8670-4c65-9e90-d8efa8396734
      - row: "10"
        relationship: CONTAINS
        include: "5226"
        requirement: U
        paragraph: para_3910248a-64a4-4b32-9e8d-1f26826253fa
      - row: "11"
        relationship: CONTAINS
        include: "5227"
        vm: 1-n
        requirement: U
        paragraph: para_98cecdc0-a7cc-4db8-8718-01399f0eed4d
      - row: "12"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (111028, DCM, "Image Library")
        requirement: U
        paragraph: para_768ee57b-1986-4860-b407-8bcc0bb6e8d9
        rows:
          - row: "13"
            relationship: CONTAINS
            type: IMAGE
            vm: 1-n
            requirement: M
            paragraph: para_acb9f1e3-104c-4ef7-9740-ec127ee5bfae
      - row: "14"
        relationship: CONTAINS
        include: "5221"
        requirement: U
        paragraph: para_83432169-0da8-4998-b4bd-b40f8b543429
      - row: "15"
        relationship: CONTAINS
        include: "5228"
        vm: 1-n
        requirement: UC
        forbidden_if: concept_is(row("1"), "125195", "DCM") or concept_is(row("1"), "125197", "DCM")
        sentence: 9e88079d7acf
        origin: reading
        paragraph: para_c117cbf8-74f9-473c-abda-1124a2cdf4b3
