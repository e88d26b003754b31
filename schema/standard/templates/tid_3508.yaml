# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Gradient Measurement
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (122123, DCM, "Gradient assessment")
    requirement: M
    paragraph: para_b41f7652-56f1-45e2-91c6-60ec3c459054
    rows:
      - row: "2"
        include: "3530"
        requirement: MC
        required_if: absent(row("3", "4"))
        forbidden_if: present(row("3", "4"))
        sentence: fbe51f2e6e60
        origin: reading
        arguments:
          LocationName: EV (363698007, SCT, "Finding Site")
          LocationValue: DCID 3610
        paragraph: para_f3c71e35-54a2-4274-8691-8ca12fe39185
      - row: "3"
        include: "3530"
        requirement: MC
        required_if: absent(row("2")) and present(row("3", "4"))
        forbidden_if: present(row("2"))
        sentence: a9c657385c1e
        origin: reading
        arguments:
          LocationName: EV (121116, DCM, "Proximal Finding Site")
          LocationValue: DCID 3630
        paragraph: para_38a97b33-c5aa-4f35-969f-2f3fe5129420
      - row: "4"
        include: "3530"
        requirement: MC
        required_if: absent(row("2")) and present(row("3", "4"))
        forbidden_if: present(row("2"))
        sentence: a9c657385c1e
        origin: reading
        arguments:
          LocationName: EV (121117, DCM, "Distal Finding Site")
          LocationValue: DCID 3630
        paragraph: para_8f56e064-ca92-4423-aa44-3f43f3ec5d61
      - row: "5"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: M
        arguments:
          Measurement: EV (251081004, SCT, "Pressure Gradient")
          Units: DCID 3500
          Derivation: DCID 3627
        paragraph: para_55b75b41-6d88-465f-8751-74492eed3fa0
      - row: "6"
        relationship: CONTAINS
        include: "3550"
        vm: 1-n
        requirement: U
        paragraph: para_dacd584f-75dd-4ae9-a71e-ee715a27591b
